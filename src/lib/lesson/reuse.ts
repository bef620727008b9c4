const isObject = (it: unknown): it is Record<string, unknown> => typeof it === 'object' && !!it;
const keyOf = (it: unknown): unknown => (isObject(it) ? it.key : undefined);

/**
 * Gives `fresh` with every part that equals the old one replaced by the old one itself. So after
 * an edit, what is drawn from the parts that did not change has nothing to do.
 */
export function reuse<T>(old: unknown, fresh: T): T {
	if (!isObject(old) || !isObject(fresh) || Array.isArray(old) !== Array.isArray(fresh))
		return fresh;
	const byKey = Array.isArray(old) ? new Map(old.map((it) => [keyOf(it), it])) : undefined;
	const entries = Object.entries(fresh).map(([name, part]) => {
		const before = byKey && keyOf(part) ? byKey.get(keyOf(part)) : old[name];
		return [name, reuse(before, part)] as const;
	});
	const isSame = entries.every(([name, part]) => part === old[name]);
	if (isSame && entries.length === Object.keys(old).length) return old as T;
	return (
		Array.isArray(fresh) ? entries.map(([, part]) => part) : Object.fromEntries(entries)
	) as T;
}

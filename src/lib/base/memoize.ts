/** Remembers each object's result for as long as the object lives. The object must not change. */
export function memoize<Key extends object, T>(compute: (key: Key) => T): (key: Key) => T {
	const known = new WeakMap<Key, T>();
	return (key) => {
		if (!known.has(key)) known.set(key, compute(key));
		return known.get(key)!;
	};
}

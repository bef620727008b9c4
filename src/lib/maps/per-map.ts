/** Remembers what is worked out from a map for as long as the map lives. Maps never change. */
export function perMap<M extends object, T>(compute: (map: M) => T): (map: M) => T {
	const known = new WeakMap<M, T>();
	return (map) => {
		if (!known.has(map)) known.set(map, compute(map));
		return known.get(map)!;
	};
}

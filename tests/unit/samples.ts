/** How many of a property's random cases to try: a fifth, or all under tests/full/properties.test.ts. */
export const samples = (all) => (process.env.ALL_SAMPLES ? all : Math.ceil(all / 5));

/** How many of its seeded cases a slow property test tries: the first quarter, or all with THOROUGH=1. */
export const samples = (all: number): number => (process.env.THOROUGH ? all : Math.ceil(all / 4));

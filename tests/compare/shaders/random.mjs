/** Seeded choices, from a counter and an integer hash. Each list of seeds is its own stream. */
export function createRandom(...seeds) {
  const hash = (value) => {
    value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
    value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
    return (value ^ (value >>> 16)) >>> 0;
  };
  let state = seeds.reduce((mixed, seed) => hash(mixed + seed), 1);
  const fraction = () => hash((state = (state + 0x9e3779b9) >>> 0)) / 2 ** 32;

  /** Both ends are included. */
  const between = (low, high) => low + Math.floor(fraction() * (high - low + 1));
  return {
    between,
    chance: (share) => fraction() < share,
    pick: (list) => list[between(0, list.length - 1)],

    /** Picks the value of one of the rows [weight, value]. */
    weighted(rows) {
      let left = fraction() * rows.reduce((sum, [weight]) => sum + weight, 0);
      return rows.find(([weight]) => (left -= weight) < 0)[1];
    },
  };
}

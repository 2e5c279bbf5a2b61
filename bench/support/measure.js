export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const round = (value, digits = 0) => Number(value.toFixed(digits));

/** Compares within each round, since a shared machine changes speed between rounds. */
export const medianRatio = (values, others) =>
  round(median(values.map((value, turn) => value / others[turn])), 2);

/** Takes turns among the named measurements, after one unrecorded round. Resolves to each one's results. */
export async function interleave(rounds, measurements) {
  const entries = Object.entries(measurements);
  const results = Object.fromEntries(entries.map(([name]) => [name, []]));
  for (let turn = -1; turn < rounds; turn++) {
    // Alternating the order cancels a steady drift of the machine.
    for (const [name, measure] of turn % 2 ? entries.toReversed() : entries) {
      const result = await measure();
      if (turn >= 0) results[name].push(result);
    }
  }
  return results;
}

/** Microseconds for each call. `call` returns whether its answer was the right one. */
export function timeEach(count, call) {
  const start = performance.now();
  for (let index = 0; index < count; index++) if (!call()) throw new Error(`Wrong answer from ${call}`);
  return ((performance.now() - start) * 1000) / count;
}

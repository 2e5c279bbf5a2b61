import { describe } from 'vitest';

/** `describe` if the program was found. Otherwise it skips loudly, or fails under REQUIRE_ALL_SUITES=1. */
export function describeIfFound(name, path) {
  if (path) return describe;
  if (process.env.REQUIRE_ALL_SUITES === '1') throw new Error(`${name} is missing, and REQUIRE_ALL_SUITES=1`);
  process.stderr.write(`\n!!! SKIPPING a suite: ${name} is not installed.\n\n`);
  return describe.skip;
}

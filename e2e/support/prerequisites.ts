import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe } from 'vitest';

export function findProgram(names, extraFolders = []) {
  const folders = [...(process.env.PATH ?? '').split(delimiter), ...extraFolders];
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

/** `describe` if the program was found. Otherwise it skips loudly, or fails under REQUIRE_ALL_SUITES=1. */
export function describeIfFound(name, path) {
  if (path) return describe;
  if (process.env.REQUIRE_ALL_SUITES === '1') throw new Error(`${name} is missing, and REQUIRE_ALL_SUITES=1`);
  process.stderr.write(`\n!!! SKIPPING a suite: ${name} is not installed.\n\n`);
  return describe.skip;
}

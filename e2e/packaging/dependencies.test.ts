import { readdirSync, readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { fromRoot } from '../support/processes.js';

test.each(['.', ...readdirSync(fromRoot('packages')).map((name) => `packages/${name}`)])(
  '%s needs no third party but neverthrow',
  (folder) => {
    const { dependencies, peerDependencies, optionalDependencies } = JSON.parse(
      readFileSync(fromRoot(`${folder}/package.json`), 'utf8'),
    );
    const names = Object.keys({ ...dependencies, ...peerDependencies, ...optionalDependencies });
    expect(names.filter((name) => !/^(@grantline\/|neverthrow$)/.test(name))).toEqual([]);
  },
);

test.each([
  'dist/fetch.js',
  'dist/node-http.js',
  'packages/adapter-fetch/dist/index.js',
  'packages/adapter-node-http/dist/index.js',
])('%s loads core and no server code', async (entry) => {
  const { metafile } = await build({
    entryPoints: [fromRoot(entry)],
    bundle: true,
    write: false,
    metafile: true,
    platform: 'node',
    logLevel: 'error',
  });
  const loaded = Object.keys(metafile.inputs)
    .map((path) => readFileSync(path, 'utf8'))
    .join('');
  expect([
    loaded.includes('function toReply'),
    loaded.includes('function createAuthorizationServer'),
  ]).toEqual([true, false]);
});

// Installs what a user would, in empty folders outside the checkout. The git install sees committed work only.

import { exec } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { authorizeTarget, client, UUID } from '../../packages/core/test/fixtures.js';
import { fromRoot } from '../support/processes.js';
import { ENTRY_POINTS } from './entry-points.js';

const PACKAGES = readdirSync(fromRoot('packages'));
const scratch = mkdtempSync(join(tmpdir(), 'grantline-install-'));
const tarball = (name) => join(scratch, `${name}.tgz`);

// Without the settings that `npm run` exports, which describe this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name)),
);
const run = (command, cwd) =>
  new Promise((resolve, reject) => {
    exec(command, { cwd, env }, (error, stdout) =>
      error ? reject(new Error(error.message + stdout)) : resolve(stdout),
    );
  });

beforeAll(async () => {
  for (const [name, folder] of [['grantline', ''], ...PACKAGES.map((name) => [name, `packages/${name}`])]) {
    await run(`npx --yes pnpm@10.34.10 pack --out "${tarball(name)}"`, fromRoot(folder));
  }
});
afterAll(() => rmSync(scratch, { recursive: true }));

test.each(['grantline', ...PACKAGES])(
  '%s has its files, and publint and arethetypeswrong find nothing',
  async (name) => {
    const files = (await run(`tar tzf "${tarball(name)}"`, scratch)).trim().split('\n');
    expect(files.filter((path) => !path.startsWith('package/dist/')).sort()).toEqual([
      'package/LICENSE',
      'package/README.md',
      'package/package.json',
    ]);
    expect(await run(`node_modules/.bin/publint run "${tarball(name)}" --strict`, fromRoot('e2e'))).toContain(
      'All good',
    );
    expect(
      await run(`node_modules/.bin/attw "${tarball(name)}" --no-definitely-typed`, fromRoot('e2e')),
    ).toContain('No problems found');
  },
);

const programFor = (specifier) => `
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
${ENTRY_POINTS.map((entry) => `import * as ${entry.name} from '${entry[specifier]}';`).join('\n')}

const auth = server.createAuthorizationServer({ consentUrl: '/consent', scopes: core.emailScopes, findClient: () => (${JSON.stringify(client)}) });
// @ts-expect-error: the types are not any
const wrong: number = auth.approve;
const store: server.Store = postgres.postgresStore({ query: async () => ({ rows: [] }) });
contract.storeContract(() => store);

const listener = createServer(nodeHttp.createNodeHandler(auth)).listen(0, '127.0.0.1', async () => {
  const url = 'http://127.0.0.1:' + (listener.address() as AddressInfo).port + '${authorizeTarget()}';
  for (const response of [await fetch(url, { redirect: 'manual' }), await webFetch.createFetchHandler(auth)(new Request(url))]) {
    console.log(response.status, response.headers.get('location'));
  }
  listener.close().closeAllConnections();
});`;

const readmeInstallLine = /^npm install git\+file:.*/m.exec(readFileSync(fromRoot('README.md'), 'utf8'))[0];

test.each([
  [
    'the @grantline/* tarballs',
    'scoped',
    `npm install ${PACKAGES.map((name) => `"${tarball(name)}"`).join(' ')}`,
  ],
  ['the grantline tarball', 'umbrella', `npm install "${tarball('grantline')}"`],
  [
    "the README's git URL",
    'umbrella',
    readmeInstallLine.replace('/path/to/grantline', fromRoot('').slice(0, -1)),
  ],
])('installing %s serves from import and require, and type-checks', async (_, specifier, install) => {
  const folder = mkdtempSync(join(scratch, 'app-'));
  await run(install, folder);
  await run('npm install --save-dev @types/node@20', folder);
  for (const file of ['app.mts', 'app.cts']) writeFileSync(join(folder, file), programFor(specifier));
  await run(
    `"${fromRoot('node_modules/.bin/tsc')}" --strict --module nodenext --lib es2022 app.mts app.cts`,
    folder,
  );
  for (const file of ['app.mjs', 'app.cjs']) {
    const output = await run(`node --no-experimental-require-module ${file}`, folder);
    expect(output.replace(new RegExp(UUID, 'g'), ':id')).toBe('302 /consent/:id\n302 /consent/:id\n');
  }
});

import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { Miniflare } from 'miniflare';

// For a neutral platform, so that an import of node:* fails the build.
const { outputFiles } = await build({
  entryPoints: [fileURLToPath(new URL('fetch.js', import.meta.url))],
  platform: 'neutral',
  mainFields: ['module', 'main'],
  bundle: true,
  write: false,
});
const workerd = new Miniflare({
  modules: true,
  script: outputFiles[0].text,
  compatibilityDate: '2025-01-01',
  host: '127.0.0.1',
  cf: false,
});
console.log((await workerd.ready).origin);

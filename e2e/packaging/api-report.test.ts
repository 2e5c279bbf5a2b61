import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { expect, test } from 'vitest';
import { fromRoot } from '../support/processes.js';
import { ENTRY_POINTS } from './entry-points.js';

test('the build has the public API that is on record', async () => {
  const folder = fromRoot('reports/api');
  mkdirSync(folder, { recursive: true });
  const namespaces = ENTRY_POINTS.map(
    ({ name, file }) => `import * as ${name} from '../../dist/${file}.js';\nexport { ${name} };`,
  );
  writeFileSync(`${folder}/index.d.ts`, namespaces.join('\n'));
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: fromRoot('package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: `${folder}/index.d.ts`,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: { compilerOptions: { module: 'nodenext', strict: true }, files: ['index.d.ts'] },
      },
      apiReport: {
        enabled: true,
        reportFileName: 'grantline',
        reportFolder: folder,
        reportTempFolder: `${folder}/new`,
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: { default: { logLevel: 'none' } } },
    },
  });
  Extractor.invoke(config, { localBuild: true, messageCallback: (message) => (message.handled = true) });
  const report = readFileSync(`${folder}/grantline.api.md`, 'utf8').replace(/^ *\/\/ .*\n/gm, '');
  await expect(report).toMatchFileSnapshot(fromRoot('api-report.md'));
});

test.each(ENTRY_POINTS)('$scoped exports what $umbrella does', async ({ scoped, file }) => {
  expect(Object.keys(await import(scoped))).toEqual(Object.keys(await import(fromRoot(`dist/${file}.js`))));
});

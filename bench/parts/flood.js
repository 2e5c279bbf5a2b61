import { load, startServer } from '../support/load.js';
import { round } from '../support/measure.js';
import { targetWith } from '../support/workload.js';

const FLOODS = {
  'ordinary requests': [targetWith(), 1_000_000],
  'the longest state': [targetWith({ state: '📧'.repeat(1024) }), 20_000],
  'URLs padded to 15 kB': [targetWith({ pad: 'x'.repeat(15_000) }), 150_000],
};

const rows = [];
for (const [flood, [target, requests]] of Object.entries(FLOODS)) {
  // The default onError logs a line for each refusal.
  const server = await startServer('grantline', {
    execArgv: ['--max-old-space-size=256', '--expose-gc'],
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  const row = { flood, stored: 0, refused: 0 };
  await load(server.port, target, { requests }, (location) =>
    server.location.test(location)
      ? ++row.stored
      : /^https:\/\/app\.example\/callback\?error=server_error&.*&state=/.test(location) && ++row.refused,
  );
  rows.push({ ...row, 'heap at the end, MB': round((await server.ask('report')).heapUsed / 1e6) });
  server.stop();
}
console.table(rows);

import { load, startServer } from '../support/load.js';
import { interleave, median, round } from '../support/measure.js';
import { targetWith } from '../support/workload.js';

const PEERS = ['node-oauth', 'jmondi', 'oidc-provider'];
// Under the default store's 100,000, past which Grantline would redirect with an error.
const ROUND = { requests: 90_000, seconds: 1 };

const servers = await Promise.all(
  ['floor', 'keep-only', 'grantline', ...PEERS].map(async (name) => [name, await startServer(name)]),
);

async function measure({ port, location, ask }) {
  const before = await ask('reset');
  const { requests, seconds } = await load(port, targetWith(), ROUND, (sent) => location.test(sent));
  const after = await ask('report');
  return { rate: requests / seconds, busy: (after.activeMs - before.activeMs) / 1000 / seconds };
}

const results = await interleave(
  21,
  Object.fromEntries(servers.map(([name, server]) => [name, () => measure(server)])),
);
for (const [, server] of servers) server.stop();

const ratesOf = (name) => results[name].map(({ rate }) => rate);
const rateOf = (name) => median(ratesOf(name));
console.table(
  servers.map(([name]) => ({
    server: name,
    'requests/s': round(rateOf(name)),
    range: `${round(Math.min(...ratesOf(name)))} to ${round(Math.max(...ratesOf(name)))}`,
    'of the floor': round(rateOf(name) / rateOf('floor'), 2),
    // Near 1, the server is the limit and the load generator is not.
    busy: round(median(results[name].map(({ busy }) => busy)), 2),
  })),
);
console.log(`Of the floor: ${round(rateOf('grantline') / rateOf('floor'), 2)} (target: at least 0.8)`);
console.log(
  `Times the fastest peer: ${round(rateOf('grantline') / Math.max(...PEERS.map(rateOf)), 2)} (target: at least 1.3)`,
);

import { load, startServer } from '../support/load.js';
import { interleave, median, medianRatio, round } from '../support/measure.js';
import { targetWith } from '../support/workload.js';

const PEERS = ['node-oauth', 'jmondi', 'oidc-provider'];
// Under the default store's 100,000, past which Grantline would redirect with an error.
const ROUND = { requests: 90_000, seconds: 0.3 };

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
  61,
  Object.fromEntries(servers.map(([name, server]) => [name, () => measure(server)])),
);
for (const [, server] of servers) server.stop();

const ratesOf = (name) => results[name].map(({ rate }) => rate);
const rateOf = (name) => median(ratesOf(name));
const ratioOf = (name, other) => medianRatio(ratesOf(name), ratesOf(other));
console.table(
  servers.map(([name]) => ({
    server: name,
    'requests/s': round(rateOf(name)),
    range: `${round(Math.min(...ratesOf(name)))} to ${round(Math.max(...ratesOf(name)))}`,
    'of the floor': ratioOf(name, 'floor'),
    // Near 1, the server is the limit and the load generator is not.
    busy: round(median(results[name].map(({ busy }) => busy)), 2),
  })),
);
console.log(`Of the floor: ${ratioOf('grantline', 'floor')} (target: at least 0.8)`);
console.log(
  `Times the fastest peer: ${Math.min(...PEERS.map((peer) => ratioOf('grantline', peer)))} (target: at least 1.3)`,
);

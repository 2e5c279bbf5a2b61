import { createFetchHandler } from '@grantline/adapter-fetch';
import { createAuthorizationServer } from '@grantline/server';
import { location } from '../servers/grantline.js';
import { interleave, median, medianRatio, round } from '../support/measure.js';
import { options, targetWith } from '../support/workload.js';

const CALLS = 30_000;
const url = `https://auth.example${targetWith()}`;
const headers = { location: `/consent/${crypto.randomUUID()}` };

async function callsPerSecond(handler) {
  const start = performance.now();
  for (let call = 0; call < CALLS; call++) {
    const sent = (await handler(new Request(url))).headers.get('location');
    if (!location.test(sent)) throw new Error(`Unexpected location: ${sent}`);
  }
  return (CALLS * 1000) / (performance.now() - start);
}

const results = await interleave(9, {
  floor: () => callsPerSecond(async () => new Response(null, { status: 302, headers })),
  grantline: () => callsPerSecond(createFetchHandler(createAuthorizationServer(options))),
});
const [ours, floor] = [median(results.grantline), median(results.floor)];
console.log(
  `Fetch handler: ${round(ours)} calls/s. A fixed Response: ${round(floor)} calls/s. Ratio: ${medianRatio(results.grantline, results.floor)}`,
);

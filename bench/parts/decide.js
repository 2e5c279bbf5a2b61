import { decide, definePolicy } from '@grantline/core';
import { interleave, median, medianRatio, round, timeEach } from '../support/measure.js';
import { client, offTheWire, options, targetWith } from '../support/workload.js';

const policy = definePolicy(options);
const url = offTheWire(`https://auth.example${targetWith()}`);
const requestId = offTheWire(crypto.randomUUID());

const results = await interleave(15, {
  decide: () =>
    timeEach(100_000, () => decide(policy, { url, client, requestId }).kind === 'consent_redirect'),
  url: () => timeEach(100_000, () => new URL(url).searchParams.get('client_id') !== null),
});
const [ours, theirs] = [median(results.decide), median(results.url)];
console.log(`decide: ${round(ours, 2)} µs. new URL(url).searchParams.get: ${round(theirs, 2)} µs.`);
console.log(`Ratio: ${medianRatio(results.decide, results.url)} (target: under 1)`);

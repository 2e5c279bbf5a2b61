import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { mostly, RUNS } from '../../packages/core/test/arbitraries.js';
import { CHALLENGE, MINUTE, paramsOf } from '../../packages/core/test/fixtures.js';
import { adapters, serverWith } from '../support/adapters.js';
import { flowOver } from '../support/flow.js';

afterEach(() => vi.useRealTimers());

const scopes = fc.subarray(['emails:send', 'full_access'], { minLength: 1 });
const command = (name, fields) => fc.record({ name: fc.constant(name), ...fields });
const pick = fc.nat(2);
const commands = fc.array(
  fc.oneof(
    command('authorize', { scopes }),
    {
      arbitrary: command('approve', { pick, scopes, subject: mostly(fc.constant('u1'), fc.constant('u2')) }),
      weight: 3,
    },
    command('deny', { pick }),
    {
      arbitrary: command('redeem', { pick, knowsVerifier: mostly(fc.constant(true), fc.constant(false)) }),
      weight: 3,
    },
    command('wait', { minutes: fc.constantFrom(1, 5, 10) }),
  ),
  { maxLength: 40, size: 'max' },
);

test('no token without an approval, at most one for a request, and never more scope than was approved', async () => {
  const seen = new Set();
  await fc.assert(
    fc.asyncProperty(commands, async (steps) => {
      vi.setSystemTime(0);
      const actual = { grants: [], revoked: [] };
      const server = serverWith({
        issueTokens: (grant) => (actual.grants.push(grant), { access_token: 'token' }),
        revokeGrant: (id) => actual.revoked.push(id),
      });
      const flow = flowOver(await adapters.fetch(server));
      const model = { grants: [], revoked: [] };
      const requests = [];
      const codes = [];

      /** Checks one answer against the model, and returns its location if it was taken. */
      async function answer(request, who, result, isValid = true) {
        const repeats = request.who === who && request.clicks < 6 && !request.spentCode;
        let expected = 'taken';
        if (Date.now() >= request.opened + 10 * MINUTE) expected = 'not_found';
        else if (request.who && !repeats) expected = 'already_answered';
        else if (!request.who && !isValid) expected = 'invalid_scope';
        expect(result.error?.kind ?? 'taken').toBe(expected);
        seen.add(expected);
        if (expected === 'taken') Object.assign(request, { who, clicks: request.clicks + 1 });
        return result.value?.location;
      }

      const run = {
        async authorize({ scopes }) {
          requests.unshift({
            id: await flow.begin({ scope: scopes.join(' ') }),
            scopes,
            opened: Date.now(),
            clicks: 0,
          });
        },
        async approve({ scopes, subject }, request) {
          const narrows = scopes.every((scope) => request.scopes.includes(scope));
          const location = await answer(
            request,
            subject,
            await server.approve(request.id, { subject, scopes }),
            narrows,
          );
          if (location === undefined) return;
          request.grant ??= { id: request.id, clientId: 'app', subject, scopes };
          codes.unshift({ code: paramsOf(location).code, request, issued: Date.now() });
        },
        deny: async (_, request) => answer(request, 'denier', await server.deny(request.id)),
        async redeem({ pick, knowsVerifier }, latest) {
          const { code, request, issued } = codes[pick] ?? { code: `${latest.id}.guess`, issued: -Infinity };
          const { status } = await flow.redeem(code, knowsVerifier ? {} : { code_verifier: CHALLENGE });
          let expected = 'refused';
          if (knowsVerifier && Date.now() < issued + 10 * MINUTE) {
            expected = { undefined: 'granted', [code]: 'replayed' }[request.spentCode] ?? 'sibling';
            request.spentCode ??= code;
          }
          if (expected === 'granted') model.grants.push(request.grant);
          if (expected === 'replayed') model.revoked.push(request.id);
          expect(status).toBe(expected === 'granted' ? 200 : 400);
          seen.add(expected);
        },
        wait: ({ minutes }) => vi.setSystemTime(Date.now() + minutes * MINUTE),
      };

      await run.authorize({ scopes: ['emails:send', 'full_access'] });
      for (const step of steps) {
        await run[step.name](step, requests[step.pick % requests.length]);
        expect(actual).toEqual(model);
      }
    }),
    { ...RUNS, numRuns: 150 },
  );
  expect([...seen].sort().join(' ')).toBe(
    'already_answered granted invalid_scope not_found refused replayed sibling taken',
  );
});

import { createFetchHandler } from '@grantline/adapter-fetch';
import { migrate, postgresStore } from '@grantline/adapter-postgres';
import { createAuthorizationServer, memoryStore } from '@grantline/server';
import { initdb, poolFor, startPostgres } from '../../e2e/support/postgres.js';
import { interleave, median, medianRatio, round } from '../support/measure.js';
import { client, options, targetWith, VERIFIER } from '../support/workload.js';

const AT_ONCE = 16;
const FLOWS_EACH = 50;

if (!initdb) {
  console.log('SKIPPED: PostgreSQL is not installed.');
  process.exit();
}

async function flowsPerSecond(store) {
  const server = createAuthorizationServer({
    ...options,
    consentUrl: '/oauth/authorize',
    store,
    issueTokens: () => ({ access_token: 'token' }),
  });
  const handler = createFetchHandler(server, { currentUser: () => ({ id: 'user' }), loginUrl: '/login' });
  const call = (target, fields) =>
    handler(
      new Request(
        `https://auth.example${target}`,
        fields && { method: 'POST', body: new URLSearchParams(fields) },
      ),
    );

  async function completeFlow() {
    const consent = (await call(targetWith())).headers.get('location');
    const [, csrf_token] = /name="csrf_token" value="(.*?)"/.exec(await (await call(consent)).text());
    const callback = (
      await call(consent, { csrf_token, decision: 'approve', scope: 'emails:send' })
    ).headers.get('location');
    const code = new URL(callback).searchParams.get('code');
    const tokens = await call('/oauth/token', {
      grant_type: 'authorization_code',
      client_id: client.client_id,
      code,
      code_verifier: VERIFIER,
    });
    if (tokens.status !== 200) throw new Error(await tokens.text());
  }

  const start = performance.now();
  await Promise.all(
    Array.from({ length: AT_ONCE }, async () => {
      for (let flow = 0; flow < FLOWS_EACH; flow++) await completeFlow();
    }),
  );
  return (AT_ONCE * FLOWS_EACH * 1000) / (performance.now() - start);
}

const postgres = await startPostgres();
const db = poolFor(await postgres.createDatabase());
try {
  await migrate(db);
  const results = await interleave(5, {
    postgres: () => flowsPerSecond(postgresStore(db)),
    memory: () => flowsPerSecond(memoryStore()),
  });
  const [stored, inMemory] = [median(results.postgres), median(results.memory)];
  console.log(
    `Whole flows/s on PostgreSQL: ${round(stored)}. In memory: ${round(inMemory)}. Ratio: ${medianRatio(results.postgres, results.memory)}`,
  );
} finally {
  await db.end();
  await postgres.remove();
}

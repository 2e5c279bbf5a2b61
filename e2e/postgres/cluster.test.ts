import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { authorizeTarget, CALLBACK, client, paramsOf } from '../../packages/core/test/fixtures.js';
import { flowOver } from '../support/flow.js';
import { send } from '../support/http.js';
import { initdb, poolFor, startPostgres } from '../support/postgres.js';
import { describeIfFound } from '../support/prerequisites.js';
import { launch, launchDemo } from '../support/processes.js';

/** Runs `task` for each item, sixteen at a time. */
async function inParallel(items, task) {
  const queue = [...items];
  const work = async () => {
    while (queue.length > 0) await task(queue.pop());
  };
  await Promise.all(Array.from({ length: 16 }, work));
}

describeIfFound('PostgreSQL', initdb)('separate processes on one PostgreSQL', () => {
  let postgres;
  beforeAll(async () => {
    postgres = await startPostgres();
  });
  afterAll(() => postgres?.remove());

  async function startCluster(size, timeoutMs = 20_000) {
    const DATABASE_URL = await postgres.createDatabase();
    const db = poolFor(DATABASE_URL);
    onTestFinished(() => db.end());
    await db.query('CREATE TABLE events (position serial, event text, id text)');
    const env = { DATABASE_URL, CLIENT: JSON.stringify(client), TIMEOUT_MS: timeoutMs };
    async function startInstance() {
      const { printed, stop } = await launch(process.execPath, ['e2e/postgres/instance.js'], { env });
      onTestFinished(() => stop());
      const call = (target, init?) => send(printed, target, init);
      return { ...flowOver(call), call, stop };
    }
    // All start at once on an empty database, so their migrations race too.
    return { db, instances: await Promise.all(Array.from({ length: size }, startInstance)) };
  }

  test('a flow is authorized on one, approved on a second and redeemed on a third', async () => {
    const [first, second, third] = (await startCluster(3)).instances;
    const body = JSON.stringify({ redirect_uris: [CALLBACK], token_endpoint_auth_method: 'none' });
    const registered = JSON.parse((await third.call('/oauth/register', { method: 'POST', body })).body);
    for (const { client_id } of [client, registered]) {
      const id = await first.begin({ client_id });
      const { code } = paramsOf((await (await second.open(id))()).headers.location);
      expect((await third.redeem(code, { client_id })).json.access_token).toBe(id);
    }
  });

  test('1,000 codes, each redeemed at once on two, give 1,000 tokens, each revoked after it was issued', async () => {
    const { db, instances } = await startCluster(2);
    await inParallel(Array(1000).keys(), async (index) => {
      const code = await instances[index % 2].code();
      const answers = await Promise.all(instances.map((instance) => instance.redeem(code)));
      expect(answers.map(({ json }) => json.error ?? 'token').sort()).toEqual(['invalid_grant', 'token']);
    });
    const { rows } = await db.query(`SELECT history, count(*)::int
      FROM (SELECT string_agg(event, ' ' ORDER BY position) AS history FROM events GROUP BY id) AS grants GROUP BY history`);
    expect(rows).toEqual([{ history: 'issued revoked', count: 1000 }]);
  }, 180_000);

  test('approve racing deny has exactly one winner', async () => {
    const { instances } = await startCluster(2);
    const winners = new Set();
    await inParallel(Array(200).keys(), async (index) => {
      const id = await instances[0].begin();
      const forms = await Promise.all(instances.map((instance) => instance.open(id)));
      const decisions = index % 2 ? ['approve', 'deny'] : ['deny', 'approve'];
      const answers = await Promise.all(forms.map((submit, at) => submit({ decision: decisions[at] })));
      expect(answers.map(({ status }) => status).sort()).toEqual([303, 409]);
      winners.add(decisions[answers.findIndex(({ status }) => status === 303)]);
    });
    expect(winners.size).toBe(2);
  });

  test('after kill -9 under load, every request that was redirected to consent can be approved', async () => {
    const [victim, survivor] = (await startCluster(2)).instances;
    const answered = [];
    const load = async () => {
      while (answered.length < 5000)
        if (answered.push(await victim.begin()) === 300) void victim.stop('SIGKILL');
    };
    const ends = await Promise.allSettled(Array.from({ length: 16 }, load));
    for (const { reason } of ends) expect(reason.code).toMatch(/^(ECONNRESET|ECONNREFUSED|EPIPE)$/);
    expect(answered.length).toBeGreaterThanOrEqual(300);
    await inParallel(answered, async (id) => {
      expect(paramsOf((await (await survivor.open(id))()).headers.location)).toHaveProperty('code');
    });
  });

  test.each(['crash', 'freeze'])(
    'through a database %s, authorize answers server_error, and then recovers',
    async (fault) => {
      const [instance] = (await startCluster(1, 1000)).instances;
      const earlier = await instance.begin();
      const recover = await postgres[fault]();
      try {
        // More than the pool holds, so that some wait for a connection. A frozen database never answers.
        const answers = await Promise.all(Array.from({ length: 15 }, () => instance.call(authorizeTarget())));
        for (const { headers } of answers)
          expect(paramsOf(headers.location)).toMatchObject({ error: 'server_error', state: 'xyz' });
      } finally {
        await recover();
      }
      await expect.poll(async () => (await instance.show(earlier)).status, { timeout: 10_000 }).toBe(200);
      expect((await instance.redeem(await instance.code())).status).toBe(200);
    },
  );

  test('DATABASE_URL puts the demo on PostgreSQL', async () => {
    const DATABASE_URL = await postgres.createDatabase();
    const [demo, db] = [await launchDemo({ DATABASE_URL }), poolFor(DATABASE_URL)];
    onTestFinished(() => Promise.all([demo.stop(), db.end()]));
    const { headers } = await fetch(demo.sampleUrl, { redirect: 'manual' });
    expect((await db.query('SELECT id FROM grantline_requests')).rows).toEqual([
      { id: headers.get('location').split('/').pop() },
    ]);
  });
});

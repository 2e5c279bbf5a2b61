import { migrate, postgresStore } from '@grantline/adapter-postgres';
import { memoryStore, type Store } from '@grantline/server';
import pg from 'pg';

export async function openStore(databaseUrl: string | undefined): Promise<Store> {
  if (!databaseUrl) return memoryStore();
  // Without these limits, queries pile up in the pool while the database is down.
  const pool = new pg.Pool({
    connectionString: databaseUrl,
    connectionTimeoutMillis: 5000,
    query_timeout: 5000,
  });
  // Without a listener, an idle connection that drops would end the process.
  pool.on('error', ({ message }) => {
    console.error(`Lost a database connection: ${message}`);
  });
  await migrate(pool);
  return postgresStore(pool);
}

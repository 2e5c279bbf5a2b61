import { requireLimit } from '@grantline/core/internal';
import type { Store } from '@grantline/server';
import { requireDatabase, type Database } from './database.js';
import { FIND_CLIENT, GET_REQUEST, SAVE_CLIENT, SAVE_REQUEST, SWAP_REQUEST } from './statements.js';

export interface PostgresStoreOptions {
  /** How many registered clients may be waiting for their first flow. Default: 10,000. */
  readonly maxUnusedClients?: number | undefined;
}

/** A store that any number of processes can share. Run `migrate(db)` first. */
export function postgresStore(db: Database, { maxUnusedClients = 10_000 }: PostgresStoreOptions = {}): Store {
  requireDatabase(db);
  requireLimit('maxUnusedClients', maxUnusedClients);

  async function find<Value>(statement: string, id: string): Promise<Value | undefined> {
    const [row] = (await db.query(statement, [toKey(id)])).rows as readonly { record: string }[];
    return row && (JSON.parse(row.record) as Value);
  }

  return {
    async saveRequest(request) {
      const { id, revision, expiresAt } = request;
      await db.query(SAVE_REQUEST, [toKey(id), Date.now(), revision, expiresAt, toAsciiJson(request)]);
    },
    getRequest: (id) => find(GET_REQUEST, id),
    async swapRequest(request, expectedRevision) {
      const { id, revision, expiresAt } = request;
      const { rows } = await db.query(SWAP_REQUEST, [
        toKey(id),
        expectedRevision,
        revision,
        expiresAt,
        toAsciiJson(request),
      ]);
      return rows.length === 1;
    },
    async saveClient(client) {
      const { client_id, expiresAt = null } = client;
      const { rows } = await db.query(SAVE_CLIENT, [
        toKey(client_id),
        Date.now(),
        expiresAt,
        toAsciiJson(client),
        maxUnusedClients,
      ]);
      if (rows.length === 0)
        throw new Error(`Grantline: postgresStore is full (limit: ${maxUnusedClients} unused clients)`);
    },
    findClient: (clientId) => find(FIND_CLIENT, clientId),
  };
}

/** `text` and `jsonb` refuse a NUL, and mangle or refuse a lone surrogate. Escaped ASCII fits any database encoding. */
function toAsciiJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Distinct ids stay distinct, and a UUID stays as it is. */
function toKey(id: string): string {
  return toAsciiJson(id).slice(1, -1);
}

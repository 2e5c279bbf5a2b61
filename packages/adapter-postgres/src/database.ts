import { isRecord, requireOption } from '@grantline/core/internal';

/** A `pg.Pool`, a PGlite, or anything else that runs one statement with `$1` parameters. */
export interface Database {
  query(text: string, values: unknown[]): PromiseLike<{ readonly rows: readonly unknown[] }>;
}

export function requireDatabase(db: Database): void {
  requireOption(isRecord(db) && typeof db.query === 'function', 'db', 'have a query(text, values) method');
}

import { requireOption, type StoredRequest } from '@grantline/core/internal';
import { BoundedTable } from './bounded-table.js';
import type { Store } from './store.js';

export interface MemoryStoreOptions {
  /** Default: 100,000. */
  readonly maxRequests?: number | undefined;
  /** Counted as two bytes for each character of a record's JSON. Default: 96 MiB. */
  readonly maxRequestBytes?: number | undefined;
}

const MIB = 1024 * 1024;

/** A store for one process. When full it refuses new records, and keeps those it has. */
export function memoryStore({
  maxRequests = 100_000,
  maxRequestBytes = 96 * MIB,
}: MemoryStoreOptions = {}): Store {
  for (const [name, limit] of Object.entries({ maxRequests, maxRequestBytes })) {
    requireOption(Number.isInteger(limit) && limit > 0, name, 'be a whole number above 0');
  }
  const requests = new BoundedTable<StoredRequest>('requests', maxRequests, maxRequestBytes);
  return {
    saveRequest(request) {
      requests.set(request.id, request);
    },
    getRequest: (id) => requests.get(id),
    swapRequest(request, expectedRevision) {
      if (requests.get(request.id)?.revision !== expectedRevision) return false;
      requests.set(request.id, request);
      return true;
    },
  };
}

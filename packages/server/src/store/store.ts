import type { StoredRequest } from '@grantline/core/internal';

export type Awaitable<Value> = Value | PromiseLike<Value>;

/**
 * Where requests live between the steps of a flow. A store holds JSON and applies no OAuth rule.
 * It keeps a record until its `expiresAt`, and may return or drop it afterwards. To refuse, it throws.
 */
export interface Store {
  /** Adds a request whose `id` is new. */
  readonly saveRequest: (request: StoredRequest) => Awaitable<unknown>;
  readonly getRequest: (id: string) => Awaitable<StoredRequest | null | undefined>;
  /** In one atomic step, replaces the request with this `id` if its revision is `expectedRevision`. */
  readonly swapRequest: (request: StoredRequest, expectedRevision: number) => Awaitable<boolean>;
}

export const STORE_OPERATIONS: readonly (keyof Store)[] = ['saveRequest', 'getRequest', 'swapRequest'];

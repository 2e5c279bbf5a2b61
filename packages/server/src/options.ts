import { definePolicy, type Client, type Policy, type PolicyOptions } from '@grantline/core';
import { isPageUrl, isRecord, requireOption, withoutTrailingSlash } from '@grantline/core/internal';
import { memoryStore } from './store/memory-store.js';
import { STORE_OPERATIONS, type Awaitable, type Store } from './store/store.js';

export interface ServerOptions extends PolicyOptions {
  /** Looks up one of the host's own clients. */
  readonly findClient?: ((clientId: string) => Awaitable<Client | null | undefined>) | undefined;
  /** Default: `memoryStore()`, which serves one process only. */
  readonly store?: Store | undefined;
  /** The public prefix of the routes, counted from the root of the origin. Default: `/oauth`. */
  readonly basePath?: string | undefined;
  /** How long to wait for one call of `findClient` or the store. Default: 5000. */
  readonly timeoutMs?: number | undefined;
  /** Hears of every failure of a function that the host supplied. Default: `console.error`. */
  readonly onError?: ((error: unknown) => unknown) | undefined;
}

/** Checked options with their defaults: all that a step of the flow needs. */
export interface Settings extends Pick<ServerOptions, 'findClient'> {
  readonly policy: Policy;
  readonly store: Store;
  readonly basePath: string;
  readonly timeoutMs: number;
  /** Tells the operator, and never throws. */
  readonly report: (error: unknown) => void;
}

const FUNCTION_OPTIONS = ['findClient', 'onError'] as const;
// A longer delay overflows `setTimeout`, which then fires at once.
const MAX_TIMEOUT_MS = 2 ** 31 - 1;

export function toSettings(options: ServerOptions): Settings {
  const policy = definePolicy(options);
  const { findClient, store = memoryStore(), basePath = '/oauth', timeoutMs = 5000 } = options;
  for (const name of FUNCTION_OPTIONS) {
    requireOption(options[name] === undefined || typeof options[name] === 'function', name, 'be a function');
  }
  requireOption(findClient !== undefined, 'findClient', 'be given');
  for (const name of STORE_OPERATIONS) {
    requireOption(isRecord(store) && typeof store[name] === 'function', `store.${name}`, 'be a function');
  }
  requireOption(isBasePath(basePath), 'basePath', "be an absolute path such as '/oauth'");
  requireOption(
    typeof timeoutMs === 'number' && timeoutMs > 0 && timeoutMs <= MAX_TIMEOUT_MS,
    'timeoutMs',
    `be a number above 0 and at most ${MAX_TIMEOUT_MS}`,
  );
  return {
    policy,
    findClient,
    store,
    basePath: withoutTrailingSlash(basePath),
    timeoutMs,
    report: reporter(options),
  };
}

function isBasePath(value: unknown): boolean {
  return value === '' || (isPageUrl(value) && value.startsWith('/') && !value.includes('?'));
}

function reporter({ onError }: ServerOptions): Settings['report'] {
  const tell = async (error: unknown): Promise<void> => {
    if (onError === undefined) console.error(error);
    else await onError(error);
  };
  return (error) => {
    tell(error).catch((failure: unknown) => {
      console.error('Grantline: onError failed', failure, 'while reporting', error);
    });
  };
}

import type { StoredRequest, Transition } from '@grantline/core/internal';
import type { Settings } from '../settings.js';
import { inTime } from './in-time.js';

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/;
// A swap is lost only to another change, and a request changes at most 9 times: 6 clicks, spend, replay, settle.
const MAX_SWAPS = 10;

export function isRequestId(id: string): boolean {
  return UUID.test(id);
}

export async function loadRequest(settings: Settings, id: string): Promise<StoredRequest | undefined> {
  if (!isRequestId(id)) return undefined;
  return (await inTime(settings, 'store.getRequest', settings.store.getRequest(id))) ?? undefined;
}

/** Applies one of core's transitions atomically: whoever loses a race decides again on what the winner left. */
export async function changeRequest<Outcome>(
  settings: Settings,
  id: string,
  transition: (request: StoredRequest | undefined, now: number) => Transition<Outcome>,
): Promise<Outcome> {
  for (let attempt = 0; attempt < MAX_SWAPS; attempt++) {
    const { outcome, next } = transition(await loadRequest(settings, id), Date.now());
    if (next === undefined) return outcome;
    if (await inTime(settings, 'store.swapRequest', settings.store.swapRequest(next, next.revision - 1)))
      return outcome;
  }
  throw new Error(`Grantline: store.swapRequest returned false ${MAX_SWAPS} times for one request`);
}

import type { AuthorizationRequest } from '../authorize/decision.js';

/** A request as a store keeps it: plain JSON, with times in milliseconds since 1970. */
export interface StoredRequest extends AuthorizationRequest {
  /** Starts at 0 and rises by one with each change. */
  readonly revision: number;
  /** The store keeps the record until then, and may drop it afterwards. */
  readonly expiresAt: number;
  /** The end of the user's time to answer. */
  readonly answerBy: number;
  /** Keys the consent form's token. Never leaves the server. */
  readonly secret: string;
}

const ANSWER_WINDOW_MS = 10 * 60 * 1000;

export function openRequest(request: AuthorizationRequest, secret: string, now: number): StoredRequest {
  const answerBy = now + ANSWER_WINDOW_MS;
  return { ...request, revision: 0, expiresAt: answerBy, answerBy, secret };
}

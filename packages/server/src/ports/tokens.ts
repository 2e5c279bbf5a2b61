// The host's token functions. They get no time-out: work that we gave up on could still mint a token.

import { isAbsent, isRecord, type Grant, type Tokens } from '@grantline/core/internal';
import type { RefreshInput } from '../options.js';
import type { Settings } from '../settings.js';

export async function issueTokens(settings: Settings, grant: Grant): Promise<Tokens> {
  return requireTokens('issueTokens', await settings.issueTokens?.(grant));
}

export async function refreshTokens(settings: Settings, input: RefreshInput): Promise<Tokens | undefined> {
  const tokens = await settings.refreshTokens?.(input);
  return isAbsent(tokens) ? undefined : requireTokens('refreshTokens', tokens);
}

/** A failure is reported and changes no answer. */
export async function revokeGrant(settings: Settings, id: string): Promise<void> {
  try {
    await settings.revokeGrant?.(id);
  } catch (error) {
    settings.report(error);
  }
}

function requireTokens(port: string, tokens: Tokens | undefined): Tokens {
  if (isRecord(tokens) && typeof tokens.access_token === 'string' && tokens.access_token !== '')
    return tokens;
  throw new TypeError(`Grantline: ${port} must return an object with an access_token string`);
}

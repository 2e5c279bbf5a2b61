import type { Client, Reply } from '@grantline/core';
import {
  redeemCode,
  settleCode,
  tokenReply,
  type CodeGrant,
  type TokenCheck,
} from '@grantline/core/internal';
import { err, ok } from 'neverthrow';
import { changeRequest } from '../ports/requests.js';
import { issueTokens, revokeGrant } from '../ports/tokens.js';
import { hash } from '../secrets.js';
import type { Settings } from '../settings.js';
import { requestIdOf } from './code.js';

/** Spends the code, has the host issue tokens, and settles the code. */
export async function redeem(
  settings: Settings,
  client: Client,
  { code, codeVerifier, redirectUri }: CodeGrant,
): Promise<TokenCheck<Reply>> {
  const id = requestIdOf(code);
  const [codeHash, verifierHash] = await Promise.all([hash(code), hash(codeVerifier)]);
  const proof = { clientId: client.client_id, codeHash, codeVerifier, verifierHash, redirectUri };
  const redeemed = await changeRequest(settings, id, (request, now) => redeemCode(request, proof, now));
  if (redeemed.kind === 'refused') {
    if (redeemed.revoke) await revokeGrant(settings, id);
    return err(redeemed.fault);
  }

  const scope = redeemed.grant.scopes.join(' ');
  // Settled after a failure too: the host may have saved some tokens before it threw.
  const [issued] = await Promise.allSettled([issueTokens(settings, redeemed.grant)]);
  if (issued.status === 'rejected') {
    await settle(settings, id).catch(settings.report);
    throw issued.reason;
  }
  await settle(settings, id);
  return ok(tokenReply(issued.value, scope));
}

/** Rejects if the code cannot be settled. A replay would then go unnoticed, so the tokens must not go out. */
async function settle(settings: Settings, id: string): Promise<void> {
  let outcome: string | undefined;
  try {
    outcome = await changeRequest(settings, id, settleCode);
    if (outcome === 'lost') throw new Error('Grantline: the store lost a request while issueTokens ran');
  } finally {
    if (outcome !== 'clean') await revokeGrant(settings, id);
  }
}

import { persistFailed, toReply, type Reply } from '@grantline/core';
import { decideOn, openRequest, readParameters } from '@grantline/core/internal';
import type { HttpRequest } from '../http/request.js';
import type { Settings } from '../settings.js';
import { lookUpClient } from '../ports/clients.js';
import { inTime } from '../ports/in-time.js';

/** A redirect to consent is sent only once the request is stored. */
export async function authorize(settings: Settings, { method, url }: HttpRequest): Promise<Reply> {
  const parameters = readParameters(url);
  const clientId = parameters?.clientId;
  const client = clientId === undefined ? undefined : await lookUpClient(settings, clientId);
  const decision = decideOn(settings.policy, parameters, client, crypto.randomUUID());
  if (decision.kind !== 'consent_redirect' || method === 'HEAD') return toReply(decision);

  try {
    const request = openRequest(decision.request, crypto.randomUUID(), Date.now());
    await inTime(settings, 'store.saveRequest', settings.store.saveRequest(request));
    return toReply(decision);
  } catch (error) {
    settings.report(error);
    return toReply(persistFailed(settings.policy, decision.request));
  }
}

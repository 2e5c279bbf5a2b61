// The consent step, for the built-in page and for a host's own screen alike. Nothing here rejects.

import {
  approveRequest,
  checkUnanswered,
  checkUnexpired,
  consentError,
  denyRequest,
  describeRequest,
  type AnswerResult,
  type ApproveInput,
  type ConsentError,
  type ConsentRequest,
  type StoredRequest,
} from '@grantline/core/internal';
import { err, ok, type Result } from 'neverthrow';
import { lookUpClient } from '../ports/clients.js';
import { changeRequest, loadRequest } from '../ports/requests.js';
import { hash } from '../secrets.js';
import type { Settings } from '../settings.js';
import { mintCode } from './code.js';

export async function getRequest(
  settings: Settings,
  id: string,
): Promise<Result<ConsentRequest, ConsentError>> {
  const request = await findUnexpired(settings, id);
  return request.isOk() ? describeUnanswered(settings, request.value) : err(request.error);
}

export function findUnexpired(settings: Settings, id: string): Promise<Result<StoredRequest, ConsentError>> {
  return guarded(settings, async () => checkUnexpired(await loadRequest(settings, id), Date.now()));
}

export function describeUnanswered(
  settings: Settings,
  request: StoredRequest,
): Promise<Result<ConsentRequest, ConsentError>> {
  return guarded(settings, async () => {
    const unanswered = checkUnanswered(request);
    if (unanswered.isErr()) return err(unanswered.error);
    const client = await lookUpClient(settings, request.clientId);
    return client ? ok(describeRequest(settings.policy, request, client)) : consentError('not_found');
  });
}

export function approve(settings: Settings, id: string, input: ApproveInput): Promise<AnswerResult> {
  return guarded(settings, async () => {
    const code = mintCode(id);
    const approval = { ...input, code, codeHash: await hash(code) };
    return changeRequest(settings, id, (request, now) =>
      approveRequest(settings.policy, request, approval, now),
    );
  });
}

export function deny(settings: Settings, id: string, subject?: string): Promise<AnswerResult> {
  return guarded(settings, () =>
    changeRequest(settings, id, (request, now) => denyRequest(settings.policy, request, subject, now)),
  );
}

async function guarded<Value>(
  settings: Settings,
  step: () => Promise<Result<Value, ConsentError>>,
): Promise<Result<Value, ConsentError>> {
  try {
    return await step();
  } catch (error) {
    settings.report(error);
    return consentError('server_error');
  }
}

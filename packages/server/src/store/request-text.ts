// How the memory store writes a request as text. JSON would do, but it is the dearest part of an
// authorize request, so a request that nobody has answered is one field a line instead.

import type { StoredRequest } from '@grantline/core/internal';

// An empty first line tells this form from JSON. Only the client id can hold a line break, so it comes last.
type Lines = [
  blank: string,
  expiresAt: string,
  answerBy: string,
  secret: string,
  codeChallenge: string,
  encodedState: string,
  scopes: string,
  redirectUri: StoredRequest['redirectUri'],
  ...clientId: string[],
];

export function toText(request: StoredRequest): string {
  if (request.revision !== 0) return JSON.stringify(request);
  const {
    expiresAt,
    answerBy,
    secret,
    codeChallenge,
    encodedState = '',
    scopes,
    redirectUri,
    clientId,
  } = request;
  return [
    '',
    expiresAt,
    answerBy,
    secret,
    codeChallenge,
    encodedState,
    scopes.join(' '),
    redirectUri,
    clientId,
  ].join('\n');
}

export function fromText(id: string, text: string): StoredRequest {
  if (!text.startsWith('\n')) return JSON.parse(text) as StoredRequest;
  const [, expiresAt, answerBy, secret, codeChallenge, encodedState, scopes, redirectUri, ...clientId] =
    text.split('\n') as Lines;
  return {
    id,
    clientId: clientId.join('\n'),
    redirectUri,
    scopes: scopes.split(' '),
    ...(encodedState !== '' && { encodedState }),
    codeChallenge,
    revision: 0,
    expiresAt: Number(expiresAt),
    answerBy: Number(answerBy),
    secret,
  };
}

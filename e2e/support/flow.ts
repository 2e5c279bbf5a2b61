import { expect } from 'vitest';
import {
  authorizeTarget,
  form,
  FORM_TYPE,
  paramsOf,
  UUID,
  VERIFIER,
} from '../../packages/core/test/fixtures.js';

export const SECRET = 'a long+random secret: 100%/~';

/** Tokens that say what they were issued for. */
export const issueTokens = ({ subject, scopes }) => ({
  access_token: `${subject} ${scopes.join(' ')}`,
  expires_in: 60,
});

/** Consent options under which the header `x-user` signs a user in. */
export const signInByHeader = {
  loginUrl: '/login',
  currentUser({ headers }) {
    const id = headers instanceof Headers ? headers.get('x-user') : headers['x-user'];
    return id ? { id } : undefined;
  },
};

export const csrfTokenIn = (page) => /name="csrf_token" value="([^"]+)"/.exec(page)?.[1];

/** The steps of a flow over `call(target, init)`, as a browser and a client take them. */
export function flowOver(call, basePath = '/oauth') {
  const post = (path, fields, headers = {}) =>
    call(basePath + path, {
      method: 'POST',
      headers: { 'content-type': FORM_TYPE, ...headers },
      body: form(fields),
    });
  const flow = {
    post,
    async begin(changes = {}) {
      const { headers } = await call(authorizeTarget(changes, basePath));
      expect(headers.location).toMatch(UUID);
      return UUID.exec(headers.location)[0];
    },
    show: (id, user = 'u1') => call(`${basePath}/authorize/${id}`, { headers: { 'x-user': user } }),
    /** Loads the consent page, and returns a function that submits its form. */
    async open(id, user = 'u1') {
      const csrf_token = csrfTokenIn((await flow.show(id, user)).body);
      return (fields = {}, sender = user) =>
        post(
          `/authorize/${id}`,
          { csrf_token, decision: 'approve', scope: 'emails:send', ...fields },
          { 'x-user': sender },
        );
    },
    async code(changes = {}) {
      const submit = await flow.open(await flow.begin(changes));
      return paramsOf((await submit()).headers.location).code;
    },
    async token(fields, headers?) {
      const answer = await post('/token', fields, headers);
      return { ...answer, json: JSON.parse(answer.body) };
    },
    redeem: (code, fields = {}, headers?) => flow.token({ ...redemptionOf(code), ...fields }, headers),
  };
  return flow;
}

export const redemptionOf = (code) => ({
  grant_type: 'authorization_code',
  client_id: 'app',
  code,
  code_verifier: VERIFIER,
});

/** Plays the user: opens an authorize URL, approves `emails:send`, and returns the callback URL. */
export async function approveInBrowser(authorizeUrl) {
  const asUser = { headers: { 'x-user': 'u1' } };
  const page = await fetch(authorizeUrl, asUser);
  const body = new URLSearchParams({
    csrf_token: csrfTokenIn(await page.text()),
    decision: 'approve',
    scope: 'emails:send',
  });
  const answer = await fetch(page.url, { ...asUser, method: 'POST', body, redirect: 'manual' });
  return new URL(answer.headers.get('location'));
}

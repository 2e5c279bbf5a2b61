import { createNodeHandler } from '@grantline/adapter-node-http';
import { hashClientSecret } from '@grantline/server';
import * as oauth from 'oauth4webapi';
import { expect, onTestFinished, test } from 'vitest';
import { CALLBACK, client as record } from '../../packages/core/test/fixtures.js';
import { serverWith } from '../support/adapters.js';
import { approveInBrowser, issueTokens, SECRET, signInByHeader } from '../support/flow.js';
import { listen } from '../support/http.js';

const ON_LOOPBACK = { [oauth.allowInsecureRequests]: true };

async function start(optionsFor) {
  const { origin, close } = await listen((origin) => {
    const server = serverWith({
      consentUrl: '/oauth/authorize',
      issuer: origin,
      issueTokens: (grant) => ({ ...issueTokens(grant), refresh_token: 'refresh' }),
      refreshTokens: () => ({ access_token: 'refreshed' }),
      ...optionsFor(origin),
    });
    return createNodeHandler(server, signInByHeader);
  });
  onTestFinished(close);
  return origin;
}

async function expectWholeFlow(as, client, authentication) {
  const verifier = oauth.generateRandomCodeVerifier();
  const state = oauth.generateRandomState();
  const query = new URLSearchParams({
    client_id: client.client_id,
    response_type: 'code',
    redirect_uri: CALLBACK,
    scope: 'emails:send',
    state,
    code_challenge: await oauth.calculatePKCECodeChallenge(verifier),
    code_challenge_method: 'S256',
  });
  const callback = await approveInBrowser(`${as.authorization_endpoint}?${query}`);
  expect(() =>
    oauth.validateAuthResponse({ ...as, issuer: 'https://other.example' }, client, callback, state),
  ).toThrow('"iss"');
  const parameters = oauth.validateAuthResponse(as, client, callback, state);

  const redeem = async () =>
    oauth.processAuthorizationCodeResponse(
      as,
      client,
      await oauth.authorizationCodeGrantRequest(
        as,
        client,
        authentication,
        parameters,
        CALLBACK,
        verifier,
        ON_LOOPBACK,
      ),
    );
  const tokens = await redeem();
  expect(tokens).toMatchObject({
    access_token: 'u1 emails:send',
    token_type: 'bearer',
    scope: 'emails:send',
  });

  const refreshed = await oauth.refreshTokenGrantRequest(
    as,
    client,
    authentication,
    tokens.refresh_token,
    ON_LOOPBACK,
  );
  expect((await oauth.processRefreshTokenResponse(as, client, refreshed)).access_token).toBe('refreshed');
  await expect(redeem()).rejects.toMatchObject({ error: 'invalid_grant' });
}

const METHODS = Object.entries({
  none: oauth.None,
  client_secret_basic: oauth.ClientSecretBasic,
  client_secret_post: oauth.ClientSecretPost,
});

test.each(METHODS)("a host's own client completes the flow with %s", async (method, authenticate) => {
  const client = { client_id: 'my app: 1' };
  const client_secret_hash = method === 'none' ? undefined : await hashClientSecret(SECRET);
  const origin = await start(() => ({ findClient: () => ({ ...record, ...client, client_secret_hash }) }));
  const as = {
    issuer: origin,
    authorization_endpoint: `${origin}/oauth/authorize`,
    token_endpoint: `${origin}/oauth/token`,
  };
  await expectWholeFlow(as, client, authenticate(SECRET));
});

const ISSUER_PATHS = ['', '/tenants/one'];

test.each(ISSUER_PATHS.flatMap((path) => METHODS.map((method) => [path, ...method])))(
  'with the issuer at %j, a client discovers, registers for %s and completes the flow',
  async (path, method, authenticate) => {
    const basePath = `${path}/oauth`;
    const origin = await start((origin) => ({
      issuer: origin + path,
      basePath,
      consentUrl: `${basePath}/authorize`,
      registration: true,
    }));
    const issuer = new URL(origin + path);
    const as = await oauth.processDiscoveryResponse(
      issuer,
      await oauth.discoveryRequest(issuer, { algorithm: 'oauth2', ...ON_LOOPBACK }),
    );
    const metadata = { redirect_uris: [CALLBACK], token_endpoint_auth_method: method };
    const client = await oauth.processDynamicClientRegistrationResponse(
      await oauth.dynamicClientRegistrationRequest(as, metadata, ON_LOOPBACK),
    );
    await expectWholeFlow(as, client, authenticate(client.client_secret));
  },
);

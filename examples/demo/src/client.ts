// The client's part: someone else's app, which knows the host only over HTTP.

import { createHash, randomBytes } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { escapeHtml } from '@grantline/server';
import { cookieOf, queryOf, redirect, sendPage } from './web.js';

type PageHandler = (req: IncomingMessage, res: ServerResponse) => ServerResponse | Promise<ServerResponse>;

const CLIENT_ID = 'sample-client';
const START_OVER = '<p><a href="/">Start over</a></p>';

export function createClient(origin: string): { pages: Map<string, PageHandler>; sampleUrl: string } {
  const redirectUri = `${origin}/callback`;

  function beginFlow(scope: string): { state: string; verifier: string; url: string } {
    const state = randomBytes(16).toString('hex');
    const verifier = randomBytes(32).toString('base64url');
    const query = new URLSearchParams({
      client_id: CLIENT_ID,
      response_type: 'code',
      redirect_uri: redirectUri,
      scope,
      state,
      code_challenge: createHash('sha256').update(verifier).digest('base64url'),
      code_challenge_method: 'S256',
    });
    return { state, verifier, url: `${origin}/oauth/authorize?${query.toString()}` };
  }

  // The flow that is printed at start-up begins in no browser, so no cookie can hold its verifier.
  const sample = beginFlow('emails:send');

  const home: PageHandler = (_, res) =>
    sendPage(
      res,
      'Sample Newsletter',
      `<p>This page plays an app that wants to send email from your account.</p>
      <form action="${origin}/connect"><button>Connect</button></form>
      <p>Or <a href="${origin}/connect?full">ask for full access too</a>, and choose what to grant.</p>`,
    );

  const connect: PageHandler = (req, res) => {
    const { state, verifier, url } = beginFlow(
      queryOf(req).has('full') ? 'emails:send full_access' : 'emails:send',
    );
    res.setHeader(
      'set-cookie',
      `flow_${state}=${verifier}; Path=/callback; Max-Age=1200; HttpOnly; SameSite=Lax`,
    );
    return redirect(res, url);
  };

  const callback: PageHandler = async (req, res) => {
    const { state = '', iss, code, error_description } = Object.fromEntries(queryOf(req));
    const verifier = state === sample.state ? sample.verifier : cookieOf(req, `flow_${state}`);
    if (verifier === undefined || iss !== origin)
      return notConnected(res, 'This browser did not start that flow.');
    if (code === undefined) return notConnected(res, error_description);

    const response = await fetch(`${origin}/oauth/token`, {
      method: 'POST',
      body: new URLSearchParams({
        grant_type: 'authorization_code',
        client_id: CLIENT_ID,
        redirect_uri: redirectUri,
        code,
        code_verifier: verifier,
      }),
    });
    const {
      access_token = '',
      scope = '',
      error_description: refusal,
    } = (await response.json()) as Partial<Record<string, string>>;
    if (!response.ok) return notConnected(res, refusal);
    const calls = await Promise.all([
      callApi('POST', '/emails', access_token),
      callApi('GET', '/domains', access_token),
    ]);
    return sendPage(
      res,
      'Connected',
      `<p>Granted scopes: <code>${escapeHtml(scope)}</code></p>${calls.join('')}${START_OVER}`,
    );
  };

  async function callApi(method: string, path: string, accessToken: string): Promise<string> {
    const response = await fetch(origin + path, {
      method,
      headers: { authorization: `Bearer ${accessToken}` },
    });
    const verdict = `${response.status} ${response.ok ? 'allowed' : 'refused'}`;
    return `<h2>${method} ${path}: ${verdict}</h2><pre>${escapeHtml(await response.text())}</pre>`;
  }

  return {
    pages: new Map(Object.entries({ '/': home, '/connect': connect, '/callback': callback })),
    sampleUrl: sample.url,
  };
}

function notConnected(res: ServerResponse, reason = 'The server gave no reason.'): ServerResponse {
  return sendPage(res, 'Not connected', `<p>${escapeHtml(reason)}</p>${START_OVER}`);
}

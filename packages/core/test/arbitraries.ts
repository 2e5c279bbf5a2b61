import fc from 'fast-check';
import { CHALLENGE } from './fixtures.js';

/** Seeded and quick, unless the fuzz command asks for a long run. */
export const RUNS = {
  seed: Number(process.env.FUZZ_SEED ?? 20261221),
  numRuns: Number(process.env.FUZZ_RUNS ?? 1000),
};

export const mostly = (usual, ...rare) =>
  fc.oneof(
    { arbitrary: usual, weight: 12 * rare.length },
    ...rare.map((arbitrary) => ({ arbitrary, weight: 1 })),
  );

/** Strings glued from the given pieces, with a little of anything mixed in. */
export const gluedFrom = (...pieces) =>
  fc.string({
    unit: mostly(fc.constantFrom(...pieces), fc.string({ unit: 'binary', maxLength: 2 })),
    maxLength: 12,
  });

export const formLike = gluedFrom(
  ...'% %% %2 %41 %e9 %C3 %A9 %ED%A0%80 %F0%9F%98%80 %00 %0d%0a %26 + & = # ? " é 😀 \uD800 state scope client_id'.split(
    ' ',
  ),
  ' ',
  '\r\n',
);

const URI_PIECES =
  '/ // \\ @ : . .. ? # % %2F %40 [ ] :0 :80 :65536 0 cb evil.example 127.0.0.1 localhost \t é'.split(' ');

export const strangeUri = fc
  .tuple(
    fc.constantFrom('https://', 'https:', 'HTTP://localhost', 'http://127.0.0.1', 'app:', 'JavaScript:', ''),
    gluedFrom(...URI_PIECES),
  )
  .map((parts) => parts.join(''));

export const redirectUri = mostly(
  fc.constantFrom(
    'https://app.example/cb',
    'https://app.example/cb?tenant=a%20b',
    'https://me@app.example:8443',
    'http://127.0.0.1/cb',
    'http://localhost:3000',
    'https://[::1]:1/cb',
    'com.example.app:/cb',
    'editor://localhost/cb',
  ),
  strangeUri,
);

/** The URI itself, the URI on another port, or the URI with something spliced in. */
export const nearby = (uri) =>
  fc.oneof(
    { arbitrary: fc.constant(uri), weight: 4 },
    {
      arbitrary: fc.nat(70_000).map((port) => uri.replace(/(\/\/(?:\[.*\]|[^/:]*))(:\d+)?/, `$1:${port}`)),
      weight: 1,
    },
    {
      arbitrary: fc
        .tuple(fc.nat(uri.length), fc.array(fc.constantFrom(...URI_PIECES), { maxLength: 3 }))
        .map(([at, pieces]) => [...uri].toSpliced(at, 0, ...pieces).join('')),
      weight: 1,
    },
  );

const scopeNames = mostly(
  fc.subarray(['emails:send', 'full_access'], { minLength: 1 }),
  fc.array(fc.constantFrom('emails:send', 'full_access', 'legacy', 'constructor', '')),
);

export const clientRecord = fc.record({
  client_id: fc.constant('app'),
  redirect_uris: fc.array(redirectUri, { minLength: 1, maxLength: 3 }),
  grant_types: mostly(fc.constant(['authorization_code']), fc.constant([])),
  scopes_allowed: scopeNames,
  verified: fc.constantFrom(undefined, true, false),
});

/** The values sent for one parameter: usually one good one, else none, a bad one, or a repeat. */
const sent = (good) =>
  mostly(
    good.map((value) => [value]),
    fc.constant([]),
    fc.string({ unit: 'binary' }).map((value) => [value]),
    fc.tuple(good, good),
  );

/** A client, and the decoded `[name, value]` pairs of a request that is often valid for it. */
export const scenario = clientRecord.chain((client) =>
  fc
    .record({
      client_id: sent(fc.constant('app')),
      redirect_uri: sent(fc.constantFrom(...client.redirect_uris).chain(nearby)),
      response_type: sent(fc.constant('code')),
      code_challenge: sent(fc.constant(CHALLENGE)),
      code_challenge_method: sent(fc.constant('S256')),
      scope: sent(scopeNames.map((names) => names.join(' '))),
      state: sent(fc.string({ unit: 'binary' })),
    })
    .map((fields) => ({
      client,
      pairs: Object.entries(fields).flatMap(([name, values]) => values.map((value) => [name, value])),
    })),
);

export const targetOf = (pairs) => `/oauth/authorize?${new URLSearchParams(pairs)}`;

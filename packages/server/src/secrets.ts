// All hashing and randomness beyond UUIDs, on Web Crypto.

/** 256 random bits, in base64url. */
export function randomSecret(): string {
  return toBase64Url(crypto.getRandomValues(new Uint8Array(32)));
}

/** SHA-256 in base64url, which is also the S256 transform of RFC 7636 section 4.2. */
export async function hash(text: string): Promise<string> {
  return toBase64Url(await sha256(text));
}

/** The hash by which a Content-Security-Policy admits an inline element. */
export async function cspHash(text: string): Promise<string> {
  return `'sha256-${toBase64(await sha256(text))}'`;
}

/**
 * The `client_secret_hash` for a secret: its SHA-256 in hex.
 * A fast hash is enough only for a secret that is long and random, so never let a person choose one.
 */
export async function hashClientSecret(secret: string): Promise<string> {
  if (typeof secret !== 'string' || secret === '')
    throw new TypeError('Grantline: secret must be a non-empty string');
  return Array.from(await sha256(secret), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

export async function hmac(secret: string, message: string): Promise<string> {
  const key = await crypto.subtle.importKey('raw', utf8(secret), { name: 'HMAC', hash: 'SHA-256' }, false, [
    'sign',
  ]);
  return toBase64Url(new Uint8Array(await crypto.subtle.sign('HMAC', key, utf8(message))));
}

async function sha256(text: string): Promise<Uint8Array> {
  return new Uint8Array(await crypto.subtle.digest('SHA-256', utf8(text)));
}

function utf8(text: string): Uint8Array<ArrayBuffer> {
  return new TextEncoder().encode(text);
}

function toBase64(bytes: Uint8Array): string {
  return btoa(String.fromCharCode(...bytes));
}

function toBase64Url(bytes: Uint8Array): string {
  return toBase64(bytes).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

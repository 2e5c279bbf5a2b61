import { isRecord, isStringList } from '../wire/json.js';
import { isAppendable, isPageUrl, isSecure, parseHttpUri, withoutTrailingSlash } from '../wire/url.js';
import { requireOption } from './require-option.js';
import { compileRoutes, type RouteTable } from './route-table.js';
import { compileScopes, type Scope, type ScopeDefinitions } from './scopes.js';

export interface PolicyOptions {
  /** An absolute URL or an absolute path. A valid request goes on to `<consentUrl>/<request id>`. */
  readonly consentUrl: string;
  readonly scopes: ScopeDefinitions;
  /** This server's identifier, sent to clients as `iss` (RFC 9207). */
  readonly issuer?: string | undefined;
  /** Answer a wrong `response_type` with `unsupported_response_type` instead of `invalid_request`. */
  readonly unsupportedResponseType?: boolean | undefined;
  /** Scopes to drop from a request without complaint, such as `offline_access`. */
  readonly ignoredScopes?: readonly string[] | undefined;
}

/** Checked options. Make one with `definePolicy` and pass it along; its fields are not public. */
export interface Policy {
  readonly consentUrl: string;
  readonly scopes: ReadonlyMap<string, Scope>;
  readonly routes: RouteTable;
  readonly issuer: string | undefined;
  readonly unsupportedResponseType: boolean;
  readonly ignoredScopes: readonly string[];
}

/**
 * Checks the host's options once, at start-up.
 *
 * @throws TypeError that names the bad field
 */
export function definePolicy(options: PolicyOptions): Policy {
  requireOption(isRecord(options), 'options', 'be an object');
  const { consentUrl, issuer, unsupportedResponseType = false, ignoredScopes = [] } = options;
  requireOption(
    isPageUrl(consentUrl) && !consentUrl.includes('?'),
    'consentUrl',
    'be an absolute http(s) URL or an absolute path, in ASCII, with no query or fragment',
  );
  requireOption(
    issuer === undefined || isIssuer(issuer),
    'issuer',
    'be an https URL (or http on loopback) with no credentials, query or fragment',
  );
  requireOption(typeof unsupportedResponseType === 'boolean', 'unsupportedResponseType', 'be a boolean');
  const scopes = compileScopes(options.scopes);
  requireOption(
    isStringList(ignoredScopes) && !ignoredScopes.some((name) => scopes.has(name)),
    'ignoredScopes',
    'be a list of names that are not in scopes',
  );
  return {
    consentUrl: withoutTrailingSlash(consentUrl),
    scopes,
    routes: compileRoutes([...scopes.values()]),
    issuer,
    unsupportedResponseType,
    ignoredScopes: [...ignoredScopes],
  };
}

/** @see RFC 8414 section 2 */
function isIssuer(value: unknown): boolean {
  const uri = typeof value === 'string' && isAppendable(value) ? parseHttpUri(value) : undefined;
  return uri !== undefined && isSecure(uri) && uri.userinfo === '' && !uri.rest.includes('?');
}

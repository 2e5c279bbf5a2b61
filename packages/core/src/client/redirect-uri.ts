// Which URIs a browser may be sent to at all, whoever registered them.

import { isAppendable, isHttpUri, isLoopback, parseHttpUri } from '../wire/url.js';

// RFC 3986 section 3.1: scheme = ALPHA *( ALPHA / DIGIT / "+" / "-" / "." )
const SCHEME = /^[a-z][a-z\d+.-]*:/i;
const HTTP_SCHEME = /^https?:/i;
const FORBIDDEN_SCHEME = /^(?:javascript|data|file|blob|about|vbscript|ftp|wss?|intent):/i;

/** Completes "redirect_uri must ..." for a URI that cannot be used, and is `undefined` for one that can. */
export function whyUnusable(uri: string): string | undefined {
  if (!isAppendable(uri)) return 'have no fragment, spaces, control or non-ASCII characters';
  if (isHttpUri(uri)) return undefined;
  // A browser resolves "https:path" against the current page, so http(s) has to name its host.
  if (HTTP_SCHEME.test(uri)) return 'have a well-formed host and port';
  if (!SCHEME.test(uri)) return 'be an absolute URI';
  return FORBIDDEN_SCHEME.test(uri) ? 'use http, https or a private-use scheme' : undefined;
}

/** Whether a usable URI leads to a web site, and not to an app on the user's own device (RFC 8252 section 7). */
export function leavesDevice(uri: string): boolean {
  const http = parseHttpUri(uri);
  return http !== undefined && !isLoopback(http);
}

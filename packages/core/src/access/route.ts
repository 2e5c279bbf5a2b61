// Routers disagree about odd paths, and we cannot know which one the host uses.
// So a path matches a route only if every router would read it the same way.

/** A method and the segments of a path. In a listed route, a segment `:name` stands for any one segment. */
export interface Route {
  readonly method: string;
  readonly segments: readonly string[];
}

// route = METHOD SP path
const ROUTE = /^([A-Z]+) (\/.*)$/;
const LISTED_SEGMENT = /^:?[\w.~@-]+$/;
// RFC 3986 section 3.3 pchar, less ";", at which some routers cut, and less the escapes of controls, "%", "/" and "\".
const PLAIN_SEGMENT = /^(?:[\w.~!$&'()*+,=:@-]|%(?![01]|2[5F]|5C)[\dA-F]{2})+$/i;
const DOT_SEGMENT = /^(?:\.|%2E){1,2}$/i;

export function parseRoute(text: string): Route | undefined {
  const [, method, path] = ROUTE.exec(text) ?? [];
  if (method === undefined || path === undefined) return undefined;
  const route = readCall(method, path);
  return !path.includes('?') && route?.segments.every((segment) => LISTED_SEGMENT.test(segment))
    ? route
    : undefined;
}

/** Reads an API call, ignoring its query. A path that could be read in two ways gives `undefined`. */
export function readCall(method: string, target: string): Route | undefined {
  const [path = ''] = target.split('?', 1);
  if (!path.startsWith('/')) return undefined;
  const segments = path === '/' ? [] : path.slice(1).split('/');
  return segments.every((segment) => PLAIN_SEGMENT.test(segment) && !DOT_SEGMENT.test(segment))
    ? { method, segments }
    : undefined;
}

export function matchesRoute(route: Route, call: Route): boolean {
  return agree(route, call, (listed, called) => isParameter(listed) || listed === called);
}

/** Whether some call could reach both, on a router that ignores letter case too. */
export function overlap(one: Route, other: Route): boolean {
  return agree(one, other, (a, b) => isParameter(a) || isParameter(b) || a.toLowerCase() === b.toLowerCase());
}

function agree(one: Route, other: Route, segmentsAgree: (a: string, b: string) => boolean): boolean {
  return (
    one.method === other.method &&
    one.segments.length === other.segments.length &&
    one.segments.every((segment, index) => segmentsAgree(segment, String(other.segments[index])))
  );
}

function isParameter(segment: string): boolean {
  return segment.startsWith(':');
}

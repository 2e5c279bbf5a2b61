// One pass over a query or a form body. Values stay encoded, because `URLSearchParams` and any other
// reader that decodes to text would corrupt a `state` that is not UTF-8.

import { decodeText } from './percent-encoding.js';

/** Every value sent for one name, in order and still encoded. More than one is a repeat. */
export type Field = readonly string[];

/**
 * Collects the fields called `names`, in that order, and ignores the rest.
 * An empty value counts as omitted (RFC 6749 section 3.1).
 */
export function readForm<const Names extends readonly string[]>(
  form: string,
  names: Names,
): { [Index in keyof Names]: Field } {
  const fields = names.map((): string[] => []);
  // form = pair *( "&" pair )    pair = name [ "=" value ]
  for (const pair of form.split('&')) {
    const equals = pair.indexOf('=');
    if (equals === -1 || equals === pair.length - 1) continue;
    fields[names.indexOf(decodeText(pair.slice(0, equals)))]?.push(pair.slice(equals + 1));
  }
  return fields as { [Index in keyof Names]: Field };
}

/** The text of a field that was sent exactly once. */
export function soleText(field: Field): string | undefined {
  const [value] = field;
  return value === undefined || field.length > 1 ? undefined : decodeText(value);
}

// Form encoding (application/x-www-form-urlencoded) of one name or value. Nothing here throws:
// a stray `%` is itself, and bytes that are not UTF-8 are either kept or replaced, as each function says.

// RFC 3986 section 2.3
const NEEDS_ESCAPING = /[^\w.~-]/;
const NOT_UNRESERVED = /[^\w.~-]/gu;
const ESCAPE_OR_NOT_UNRESERVED = /%([\dA-Fa-f]{2})|[^\w.~-]/gu;
const LONE_SURROGATE = /\p{Surrogate}/u;

// RFC 3629 section 4, escaped: one well-formed UTF-8 character, or else one stray byte.
const TAIL = '%[89AB][\\dA-F]';
const CHARACTER = [
  '%[0-7][\\dA-F]',
  `%(?:C[2-9A-F]|D[\\dA-F])${TAIL}`,
  `%(?:E0%[AB][\\dA-F]|ED%[89][\\dA-F]|E[1-9A-CEF]${TAIL})${TAIL}`,
  `%(?:F0%[9AB][\\dA-F]|F4%8[\\dA-F]|F[1-3]${TAIL})${TAIL}${TAIL}`,
].join('|');
const CHARACTER_OR_STRAY_BYTE = new RegExp(`(${CHARACTER})|%[\\dA-F]{2}`, 'gi');

const REPLACEMENT_CHARACTER = '\uFFFD';

/** Decodes to text. Each byte that is not UTF-8 becomes U+FFFD. */
export function decodeText(encoded: string): string {
  const text = encoded.includes('+') ? encoded.replaceAll('+', ' ') : encoded;
  if (!text.includes('%')) return text;
  try {
    return decodeURIComponent(text);
  } catch {
    return decodeEachCharacter(text);
  }
}

/** `decodeText` for texts that may come by the thousand, where an exception for each broken one would add up. */
export function decodeEachCharacter(encoded: string): string {
  return encoded
    .replaceAll('+', ' ')
    .replace(CHARACTER_OR_STRAY_BYTE, (_, character?: string) =>
      character === undefined ? REPLACEMENT_CHARACTER : decodeURIComponent(character),
    );
}

/** Encodes text so that it stays one value in any query, path segment or header. */
export function encodeText(text: string): string {
  return NEEDS_ESCAPING.test(text) ? text.replace(NOT_UNRESERVED, encodeCharacter) : text;
}

/** Respells an encoded value the way `encodeText` would, keeping every byte, UTF-8 or not. */
export function reencode(encoded: string): string {
  if (!NEEDS_ESCAPING.test(encoded)) return encoded;
  return encoded.replace(ESCAPE_OR_NOT_UNRESERVED, (character, hex?: string) =>
    hex === undefined ? encodeCharacter(character === '+' ? ' ' : character) : encodeByte(parseInt(hex, 16)),
  );
}

function encodeCharacter(character: string): string {
  const code = character.charCodeAt(0);
  if (code < 0x80) return encodeByte(code);
  return encodeURIComponent(LONE_SURROGATE.test(character) ? REPLACEMENT_CHARACTER : character);
}

function encodeByte(byte: number): string {
  const character = String.fromCharCode(byte);
  return NEEDS_ESCAPING.test(character) ? `%${byte.toString(16).toUpperCase().padStart(2, '0')}` : character;
}

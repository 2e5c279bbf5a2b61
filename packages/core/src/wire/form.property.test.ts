import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formLike, RUNS } from '../../test/arbitraries.js';
import { bytesOf } from '../../test/fixtures.js';
import { readForm } from './form.js';
import { decodeText, encodeText, reencode } from './percent-encoding.js';

const NAMES = ['state', 'scope', 'a b'];
const read = (form) => readForm(form, NAMES).map((field) => [field ?? []].flat().map(decodeText));
const readByPlatform = (form) =>
  NAMES.map((name) => new URLSearchParams(`&${form}`).getAll(name).filter(Boolean));

test('the reader agrees with URLSearchParams on well-formed input', () => {
  const pair = fc.tuple(fc.oneof(fc.constantFrom(...NAMES), fc.string()), fc.string({ unit: 'binary' }));
  fc.assert(
    fc.property(fc.array(pair), (pairs) => {
      const form = new URLSearchParams(pairs).toString();
      expect(read(form)).toEqual(readByPlatform(form));
    }),
    RUNS,
  );
});

test('on any input it agrees too, but for how many U+FFFD stand for broken text', () => {
  const loosely = (fields) =>
    fields.map((field) => field.map((text) => text.toWellFormed().replace(/\uFFFD+/g, '\uFFFD')));
  const escapeNonAscii = (form) => form.toWellFormed().replace(/[^\0-\x7f]+/g, encodeURIComponent);
  fc.assert(
    fc.property(formLike, formLike, (head, tail) => {
      const form = `${head}&state=${tail}`;
      expect(loosely(read(form))).toEqual(loosely(readByPlatform(escapeNonAscii(form))));
    }),
    RUNS,
  );
});

test('decodeText is lossless on exactly the bytes that are UTF-8', () => {
  const edge = fc.constantFrom(
    0x00,
    0x7f,
    0x80,
    0x8f,
    0x90,
    0x9f,
    0xa0,
    0xbf,
    0xc0,
    0xc1,
    0xc2,
    0xdf,
    0xe0,
    0xe1,
    0xec,
    0xed,
    0xee,
    0xef,
    0xf0,
    0xf1,
    0xf3,
    0xf4,
    0xf5,
    0xff,
  );
  fc.assert(
    fc.property(fc.array(edge, { maxLength: 6 }), (bytes) => {
      const escaped = Buffer.from(bytes).toString('hex').replace(/../g, '%$&');
      const collapse = (text) => text.replace(/\uFFFD+/g, '\uFFFD');
      expect(collapse(decodeText(escaped))).toBe(collapse(Buffer.from(bytes).toString()));
    }),
    RUNS,
  );
});

test('encodeText and reencode keep the bytes and write only unreserved characters and escapes', () => {
  const CANONICAL = /^(?:[\w.~-]|%[\dA-F]{2})*$/;
  fc.assert(
    fc.property(formLike, (text) => {
      expect(encodeText(text)).toMatch(CANONICAL);
      expect(decodeURIComponent(encodeText(text))).toBe(text.toWellFormed());
      expect(reencode(text)).toMatch(CANONICAL);
      expect(bytesOf(reencode(text))).toEqual(bytesOf(Buffer.from(text).toString('latin1')));
    }),
    RUNS,
  );
});

test.each([
  ['state', [[], [], []]],
  ['states', [[], [], []]],
  ['state&scope=a', [[], ['a'], []]],
  ['=a&&state==&', [['='], [], []]],
  ['a+b=1&a%20b=%7e%&state=a=b', [['a=b'], [], ['1', '~%']]],
])('reads %j', (form, fields) => expect(read(form)).toEqual(fields));

test('a character and its escape get the same spelling', () => {
  expect([reencode("!'*\x80"), reencode('%21%27%2a%c2%80')]).toEqual(['%21%27%2A%C2%80', '%21%27%2A%C2%80']);
});

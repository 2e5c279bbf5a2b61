/** Counts code points, where `length` would count an emoji twice. */
export function isLongerThan(limit: number, text: string): boolean {
  return text.length > limit && Array.from(text).length > limit;
}

/** The text from `start` to the next `delimiter`, or to the end. Several times cheaper than `split`. */
export function upTo(delimiter: string, text: string, start = 0): string {
  const end = text.indexOf(delimiter, start);
  return text.slice(start, end === -1 ? text.length : end);
}

/** Counts code points, where `length` would count an emoji twice. */
export function codePointLength(text: string): number {
  return Array.from(text).length;
}

/** A mistake in the host's options is thrown at start-up. A mistake in a request is only ever returned. */
export function requireOption(holds: boolean, field: string, expectation: string): asserts holds {
  if (!holds) throw new TypeError(`Grantline: ${field} must ${expectation}`);
}

export function requireLimit(field: string, limit: number): void {
  requireOption(Number.isSafeInteger(limit) && limit > 0, field, 'be a whole number above 0');
}

/** A mistake in the host's options is thrown at start-up. A mistake in a request is only ever returned. */
export function requireOption(holds: boolean, field: string, expectation: string): asserts holds {
  if (!holds) throw new TypeError(`Grantline: ${field} must ${expectation}`);
}

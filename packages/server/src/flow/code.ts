// code = request id "." secret
// The id finds the record, so a store needs no second index. Only the hash of the whole is stored.

import { upTo } from '@grantline/core/internal';
import { randomSecret } from '../secrets.js';

export function mintCode(requestId: string): string {
  return `${requestId}.${randomSecret()}`;
}

export function requestIdOf(code: string): string {
  return upTo('.', code);
}

import { parseClient, type Client } from '@grantline/core';
import { isAbsent } from '@grantline/core/internal';
import type { Settings } from '../settings.js';
import { inTime } from './in-time.js';

/** Rejects when the lookup fails or returns a malformed record: that is the host's fault, not the client's. */
export async function lookUpClient(settings: Settings, clientId: string): Promise<Client | undefined> {
  const record = await inTime(settings, 'findClient', settings.findClient?.(clientId));
  const client = isAbsent(record) ? undefined : requireClient('findClient', record);
  return client?.client_id === clientId ? client : undefined;
}

export function requireClient(source: string, record: unknown): Client {
  const client = parseClient(record);
  if (client.isOk()) return client.value;
  throw new TypeError(`Grantline: ${source} returned a malformed client: ${client.error.message}`);
}

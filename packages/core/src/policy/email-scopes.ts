import type { ScopeDefinition } from './scopes.js';

/** Ready-made scopes for an email API. */
export const emailScopes: Readonly<Record<'emails:send' | 'full_access', ScopeDefinition>> = {
  'emails:send': {
    description: 'Send emails and broadcasts on your behalf',
    routes: [
      'POST /emails',
      'POST /email',
      'POST /emails/sending',
      'POST /email/sending',
      'POST /broadcasts/:broadcastId/send',
    ],
  },
  full_access: {
    description: 'Read, change and delete everything in your account, and send emails',
    implies: ['emails:send'],
    routes: '*',
  },
};

import type { ProblemPage } from './options.js';

const START_AGAIN = 'Go back to the app that sent you here and connect again.';

const problem = (status: number, title: string, advice: string): ProblemPage => ({
  kind: 'problem',
  status,
  title,
  advice,
});

export const EXPIRED = problem(
  404,
  'This request has expired',
  `Its time ran out, or the link is incomplete. ${START_AGAIN}`,
);

export const ANSWERED = problem(
  409,
  'This request has been answered',
  'You can close this tab. If the app is not connected and you want it to be, go back to it and connect again.',
);

export const FORGED = problem(
  403,
  'Your answer was not accepted',
  `It did not come from the page that we showed to this account, so nothing has changed. ${START_AGAIN}`,
);

export const UNREADABLE = problem(
  400,
  'Your answer could not be read',
  'Nothing has changed. Go back and choose Allow or Deny.',
);

export const FAILED = problem(
  500,
  'Something went wrong on our side',
  'Wait a moment, then reload this page.',
);

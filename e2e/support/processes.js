import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

export const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** Starts a server process, and waits until it prints what `ready` matches: by default its origin. */
export async function launch(
  command,
  args,
  { env = {}, cwd = fromRoot(''), ready = /http:\/\/127\.0\.0\.1:\d+(?=\s)/, ...options } = {},
) {
  const child = spawn(command, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
    ...options,
  });
  const closed = once(child, 'close');
  let output = '';
  const printed = await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output = (output + chunk).slice(-10_000);
        if (ready.test(output)) resolve(ready.exec(output)[0]);
      });
    }
    closed.then(() => reject(new Error(output)), reject);
  });
  return {
    printed,
    pid: child.pid,
    async stop(signal = 'SIGTERM') {
      child.kill(signal);
      await closed;
    },
  };
}

export async function launchDemo(env = {}) {
  const tsx = fromRoot('examples/demo/node_modules/tsx/dist/cli.mjs');
  const { printed, stop } = await launch(process.execPath, [tsx, 'examples/demo/src/main.ts'], {
    env: { PORT: '0', DATABASE_URL: '', ...env },
    ready: /http:\S+\/authorize\?\S+(?=\n)/,
  });
  return { sampleUrl: printed, origin: new URL(printed).origin, stop };
}

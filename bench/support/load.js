// A load generator on raw sockets. An HTTP client would cost more than the servers, and hide their differences.

import { fork } from 'node:child_process';
import { once } from 'node:events';
import { connect } from 'node:net';

const CONNECTIONS = 32;
const REDIRECT = /^HTTP\/1\.1 30[23] .*?\r\nlocation: ([^\r]*)/is;

/** Starts one of ../servers in a process of its own. */
export async function startServer(name, forkOptions = {}) {
  const child = fork(new URL('serve.js', import.meta.url), [name], { execArgv: [], ...forkOptions });
  const died = once(child, 'exit').then(() => Promise.reject(new Error(`The ${name} server has ended`)));
  const answer = async () => (await Promise.race([once(child, 'message'), died]))[0];
  const { port, location } = await answer();
  return {
    port,
    location: new RegExp(location),
    ask: (command) => (child.send(command), answer()),
    stop: () => child.kill(),
  };
}

/** Keeps one request in flight on each connection, and shows every Location to `onLocation`. */
export async function load(port, target, { requests, seconds = 600 }, onLocation) {
  const request = Buffer.from(`GET ${target} HTTP/1.1\r\nHost: 127.0.0.1:${port}\r\n\r\n`);
  const start = performance.now();
  let sent = 0;

  const drive = (resolve, reject) => {
    let received = '';
    const sendNext = () => {
      if (sent >= requests || performance.now() - start > seconds * 1000) return resolve(socket.end());
      sent++;
      socket.write(request);
    };
    const callback = (length, buffer) => {
      received += buffer.latin1Slice(0, length);
      const headEnd = received.indexOf('\r\n\r\n');
      if (
        headEnd === -1 ||
        received.length < headEnd + 4 + Number(/content-length: (\d+)/i.exec(received)?.[1])
      )
        return;
      const location = REDIRECT.exec(received)?.[1];
      if (location === undefined || !onLocation(location))
        return reject(new Error(`Unexpected answer:\n${received}`));
      received = '';
      sendNext();
    };
    const socket = connect(
      { port, host: '127.0.0.1', noDelay: true, onread: { buffer: Buffer.alloc(65536), callback } },
      sendNext,
    );
    socket.on('error', reject).on('close', () => reject(new Error('The server closed a connection')));
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, () => new Promise(drive)));
  return { requests: sent, seconds: (performance.now() - start) / 1000 };
}

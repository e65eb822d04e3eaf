import type { Page } from '@playwright/test';
import { once } from 'node:events';
import { WebSocket } from 'ws';
import { linkToHost, SOCKET_PATH } from '../../shared/protocol/transport';

/** Makes a call as a desktop page does, but with any request. Gives the reply, or the error as `{ error }`. */
export function callDesktop(page: Page, method: string, request: unknown) {
  return page.evaluate(
    (call) =>
      new Promise((resolve) => {
        window.furlong?.listen((message) => {
          const { i, r, e } = JSON.parse(message);
          if (i === call.i) resolve(e ? { error: e } : r);
        });
        window.furlong?.send(JSON.stringify(call));
      }),
    { t: 'q', i: String(Math.random()), m: method, a: [request] },
  );
}

/** Connects to `furlong serve` as its page does. The connection ends with the server. */
export async function connectToServer(url: string) {
  const socket = new WebSocket(new URL(SOCKET_PATH, url), { origin: new URL(url).origin });
  await once(socket, 'open');
  const channel = {
    send: (message: string) => socket.send(message),
    listen: (listener: (message: string) => void) => socket.on('message', (data) => listener(String(data))),
  };
  return linkToHost(channel, () => undefined).api;
}

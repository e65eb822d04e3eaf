import { SOCKET_PATH, type Channel } from '../../shared/protocol/transport';

/** A channel to the `furlong serve` that served this page. What is sent before the socket opens waits for it. */
export function socketChannel(onLost: () => void): Channel {
  const url = new URL(SOCKET_PATH, location.href);
  url.protocol = 'ws:';
  const socket = new WebSocket(url);
  const unsent: string[] = [];
  socket.addEventListener('open', () => {
    for (const message of unsent.splice(0)) socket.send(message);
  });
  socket.addEventListener('close', onLost);
  return {
    send(message) {
      if (socket.readyState === WebSocket.CONNECTING) unsent.push(message);
      else socket.send(message);
    },
    listen: (listener) => socket.addEventListener('message', ({ data }: MessageEvent<string>) => listener(data)),
  };
}

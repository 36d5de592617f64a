// Both ends of the bridge, as bare sockets.
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { createServer, type Socket } from 'node:net';
import { onTestFinished } from 'vitest';
import { WebSocket } from 'ws';

/** `ready` rejects if the handshake is refused; `closed` gives the close code. */
export function pageOf(server, target: string, options = {}, path = '/bridge') {
  const url = `ws://127.0.0.1:${server.port}${path}?${new URLSearchParams({ target })}`;
  const socket = new WebSocket(url, 'dotsign.1', { origin: server.origin, ...options });
  const messages: Buffer[] = [];
  socket.on('message', (bytes, isBinary) => isBinary && messages.push(bytes));
  const ready = once(socket, 'message');
  ready.catch(() => undefined);
  onTestFinished(() => socket.terminate());
  return { socket, messages, ready, closed: new Promise((resolve) => socket.on('close', resolve)) };
}

/** Reads nothing until the test does. */
export async function tcpPeer() {
  const sockets: Socket[] = [];
  const server = createServer((socket) => sockets.push(socket.on('error', () => undefined)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  const accepted = once(server, 'connection').then(([socket]) => socket);
  return { target: `tcp://127.0.0.1:${server.address().port}`, sockets, accepted };
}

export async function udpPeer(address = '127.0.0.1') {
  const socket = createSocket('udp4');
  await once(socket.bind(0, address), 'listening');
  onTestFinished(() => void socket.close());
  const send = (text, to) => new Promise((resolve) => socket.send(text, to.port, to.address, resolve));
  return { target: `udp://${address}:${socket.address().port}`, socket, send };
}

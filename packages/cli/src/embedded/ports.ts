import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';

/** Returns the port if a server could listen on it now, and throws the system's reason if not. Port 0 is any free one. */
export async function tryPort(port: number, host = '127.0.0.1'): Promise<number> {
  const server = createServer((socket) => socket.destroy()).listen(port, host);
  await once(server, 'listening');
  // Only a server on a pipe has a string for its address.
  const address = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return address.port;
}

export function freePort(): Promise<number> {
  return tryPort(0);
}

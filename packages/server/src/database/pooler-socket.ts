import { once } from 'node:events';
import { connect, isIP, type Socket } from 'node:net';
import { type ConnectionOptions, connect as connectTls } from 'node:tls';
import type postgres from 'postgres';

// A request of either kind begins with its length, and then this code.
const [cancelCode, tlsCode] = [80_877_102, 80_877_103];

/**
 * Opens a connection for postgres.js on which a cancel request waits for the server to close, as libpq's does.
 * The driver would close first, which can crash PgBouncer 1.18. TLS is set up here too, since the driver would
 * otherwise wrap this socket in another, and close that one.
 */
export async function poolerSocket(
  options: postgres.ParsedOptions,
  host: string,
  port: number,
): Promise<postgres.SocketLike> {
  const plain = connect(options.path ? { path: options.path } : { host, port }).setNoDelay(true);
  // The driver gives up by itself, but cannot close a socket that it has not been given yet.
  const fail = (code: string) => () =>
    plain.destroy(Object.assign(new Error(`${code} ${host}:${port}`), { code }));
  const deadline = setTimeout(fail('CONNECT_TIMEOUT'), options.connect_timeout * 1000);
  const onEnd = fail('CONNECTION_CLOSED');
  try {
    await once(plain.once('end', onEnd), 'connect');
    return waitingAfterCancel(await negotiateTls(plain, options, host));
  } catch (error) {
    plain.destroy();
    throw error;
  } finally {
    plain.off('end', onEnd);
    clearTimeout(deadline);
  }
}

function waitingAfterCancel(socket: Socket): postgres.SocketLike {
  const end = socket.end.bind(socket);
  return Object.assign(socket, {
    negotiated: true,
    end(data: Uint8Array = Buffer.alloc(0)): Socket {
      if (data.length < 8 || Buffer.from(data).readInt32BE(4) !== cancelCode) return end(data);
      socket.write(data);
      return socket;
    },
  });
}

/** `ssl` is what `tlsFor` gave. */
async function negotiateTls(
  plain: Socket,
  { ssl, sslnegotiation }: postgres.ParsedOptions,
  host: string,
): Promise<Socket> {
  if (!ssl) return plain;
  const isOptional = ssl === 'prefer';
  const isDirect = sslnegotiation === 'direct';
  if (!isDirect && !(await offersTls(plain))) {
    if (isOptional) return plain;
    throw new Error('The server does not support SSL connections');
  }
  const trust: ConnectionOptions = typeof ssl === 'object' ? ssl : { rejectUnauthorized: !isOptional };
  const secure = connectTls({
    socket: plain,
    host,
    ...(!isIP(host) && { servername: host }),
    ...(isDirect && { ALPNProtocols: ['postgresql'] }),
    ...trust,
  });
  await once(secure, 'secureConnect');
  return secure;
}

async function offersTls(plain: Socket): Promise<boolean> {
  const request = Buffer.alloc(8);
  request.writeInt32BE(request.length);
  request.writeInt32BE(tlsCode, 4);
  plain.write(request);
  const [answer] = await once(plain, 'data');
  return String(answer) === 'S';
}

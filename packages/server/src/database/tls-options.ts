import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { ConnectionOptions } from 'node:tls';

/** With `prefer`, a server that offers no TLS is spoken to in clear. With options, it is refused. */
export type Tls = false | 'prefer' | ConnectionOptions;

type Mode = 'disable' | 'prefer' | 'require' | 'verify-ca' | 'verify-full';

export const tlsParameters = [
  ...['sslmode', 'ssl', 'sslrootcert', 'sslcert', 'sslkey', 'sslpassword', 'sslcrl'],
  ...['sslaccept', 'sslidentity'],
];

const modes = new Map<string, Mode>([
  ['disable', 'disable'],
  ['allow', 'prefer'],
  ['prefer', 'prefer'],
  ['require', 'require'],
  ['verify-ca', 'verify-ca'],
  ['verify-full', 'verify-full'],
  // As node-postgres reads them.
  ['no-verify', 'require'],
  ['false', 'disable'],
  ['0', 'disable'],
  ['true', 'verify-full'],
  ['1', 'verify-full'],
]);

/** Each parameter means what it does to libpq or, if libpq has no such thing, to Prisma. */
export function tlsFor(given: URLSearchParams): Tls {
  const mode = modeOf(given);
  if (mode === 'disable') return false;
  const files = filesOf(given);
  if (mode === 'prefer' && !Object.values(files).some(Boolean)) return 'prefer';

  const options = { ...files, passphrase: given.get('sslpassword') ?? undefined };
  const checksAuthority = mode === 'verify-ca' || given.get('sslaccept') !== 'accept_invalid_certs';
  // Anyone can get a public authority's certificate for some host, so with no authority named the host must match.
  if (mode === 'verify-full' || (mode === 'verify-ca' && !files.ca)) return options;
  if (files.ca && checksAuthority) return { ...options, checkServerIdentity: () => undefined };
  return { ...options, rejectUnauthorized: false };
}

function modeOf(given: URLSearchParams): Mode {
  const { PGSSLMODE, PGSSL } = process.env;
  const mode = modes.get(given.get('sslmode') || given.get('ssl') || PGSSLMODE || PGSSL || 'prefer');
  if (!mode) throw new Error('sslmode must be disable, prefer, require, no-verify, verify-ca or verify-full');
  const accept = given.get('sslaccept');
  if (accept && accept !== 'strict' && accept !== 'accept_invalid_certs')
    throw new Error('sslaccept must be strict or accept_invalid_certs');
  if (given.get('sslrootcert') === 'system') return 'verify-full';
  return accept === 'strict' && mode !== 'disable' ? 'verify-full' : mode;
}

function filesOf(given: URLSearchParams): Pick<ConnectionOptions, 'ca' | 'cert' | 'key' | 'pfx' | 'crl'> {
  const read = (name: string): Buffer | undefined => {
    const path = given.get(name);
    if (!path || (name === 'sslrootcert' && path === 'system')) return undefined;
    // Prisma starts from the folder of its schema.
    const found = [resolve(path), resolve('prisma', path)].find(existsSync);
    if (!found) throw new Error(`${name} names ${resolve(path)}, and there is no such file`);
    return readFileSync(found);
  };
  const [root, cert, key] = [read('sslrootcert'), read('sslcert'), read('sslkey')];
  const common = { pfx: read('sslidentity'), crl: read('sslcrl') };
  // To libpq, sslcert is the client's certificate, which comes with a key. To Prisma, it is the server's authority.
  return key ? { ...common, ca: root, cert, key } : { ...common, ca: root ?? cert };
}

import { createHash, pbkdf2, scrypt, timingSafeEqual } from 'node:crypto';
import { promisify } from 'node:util';
import { verify as verifyArgon2 } from '@node-rs/argon2';
import { verify as verifyBcrypt } from '@node-rs/bcrypt';

type Check = (password: string, ...parts: string[]) => Promise<boolean>;

// Each pattern bounds the work that a hash can ask for, far above what any app chooses.
const bcrypt = String.raw`(\$2[aby]\$(?:0[4-9]|1[0-6])\$[./A-Za-z\d]{53})`;
const argon2 = String.raw`(\$argon2(?:id|i|d)\$(?:v=\d+\$)?(?:m=\d{1,6},?|[tp]=\d{1,2},?){3}\$[^$]+\$[^$]+)`;

const formats: [pattern: RegExp, check: Check][] = [
  // Django puts the name of its hasher first.
  [/^pbkdf2_(sha256|sha1)\$([1-9]\d{0,6})\$([^$]+)\$([^$]+)$/, checkPbkdf2],
  [/^scrypt\$(\d{1,7})\$([^$]+)\$(\d{1,2})\$(\d{1,2})\$([^$]+)$/, checkScrypt],
  [new RegExp(`^(?:argon2)?${argon2}$`), (password, hash = '') => verifyArgon2(hash, password)],
  [new RegExp(`^(?:bcrypt\\$)?${bcrypt}$`), (password, hash = '') => verifyBcrypt(password, hash)],
  [
    new RegExp(`^bcrypt_sha256\\$${bcrypt}$`),
    (password, hash = '') => verifyBcrypt(createHash('sha256').update(password).digest('hex'), hash),
  ],
];

/** False for Django's mark of an unusable password, for plain text, and for hashes too weak to trust. */
export function isKnownHash(stored: string): boolean {
  return formats.some(([pattern]) => pattern.test(stored));
}

/** Checks a password against a hash that another app made. It is taken as typed, as those apps take it. */
export async function matchesForeignHash(stored: string, password: string): Promise<boolean> {
  for (const [pattern, check] of formats) {
    const parts = pattern.exec(stored)?.slice(1);
    // A damaged hash matches nothing.
    if (parts) return check(password, ...parts).catch(() => false);
  }
  return false;
}

async function checkPbkdf2(
  password: string,
  digest = '',
  rounds = '',
  salt = '',
  hash = '',
): Promise<boolean> {
  const length = createHash(digest).digest().length;
  return isSame(await promisify(pbkdf2)(password, salt, Number(rounds), length, digest), hash);
}

function checkScrypt(password: string, cost = '', salt = '', r = '', p = '', hash = ''): Promise<boolean> {
  const options = { N: Number(cost), r: Number(r), p: Number(p), maxmem: 2 ** 28 };
  return new Promise((resolve, reject) => {
    scrypt(password, salt, 64, options, (error, made) =>
      error ? reject(error) : resolve(isSame(made, hash)),
    );
  });
}

function isSame(made: Buffer, base64: string): boolean {
  const stored = Buffer.from(base64, 'base64');
  return made.length === stored.length && timingSafeEqual(made, stored);
}

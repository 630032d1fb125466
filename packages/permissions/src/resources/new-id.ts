import { randomInt, randomUUID } from 'node:crypto';
import { assertKnown } from '../policy/index.ts';

const BASE_36 = '0123456789abcdefghijklmnopqrstuvwxyz';
const CROCKFORD = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';

const random = (alphabet: string, length: number): string =>
  Array.from({ length }, () => alphabet[randomInt(alphabet.length)]).join('');

const clock = (alphabet: string, length: number): string =>
  [...Date.now().toString(alphabet.length).padStart(length, '0')]
    .map((digit) => alphabet[BASE_36.indexOf(digit)])
    .join('');

const makers = {
  uuid: (): string => randomUUID(),
  cuid: (): string => `c${clock(BASE_36, 8)}${random(BASE_36, 16)}`,
  ulid: (): string => clock(CROCKFORD, 10) + random(CROCKFORD, 16),
  nanoid: (): string => random(`${BASE_36}${BASE_36.slice(10).toUpperCase()}_-`, 21),
};

/**
 * A new id that nobody can guess, for a key that an app makes and its database does not.
 *
 * @example resource(post, { fields: { id: { default: () => newId('cuid') } } })
 */
export function newId(format: 'uuid' | 'cuid' | 'ulid' | 'nanoid'): string {
  assertKnown('newId: there is no format', format, Object.keys(makers));
  return makers[format]();
}

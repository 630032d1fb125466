import { isText } from '../column-source.ts';
import { wordsOf } from '../names.ts';
import { type Column, isReference, keyOf, type Relation } from '../relation.ts';

const anyOf = (words: string): string => `(${words.trim().split(/\s+/).join('|')})`;

/** A name that ends so says something about a secret, and does not hold it: `token_type`, `api_key_name`. */
const aboutSecret = new RegExp(
  ` ${anyOf(`at on date time by id ids type kind name label title description count limit length usage hint prefix
    scope scopes status url uri endpoint expiry expires expiration algorithm method provider policy question symbol
    address format version email`)}$`,
);

/** Secrets that the app makes up itself, so that any random value will do for one. */
const madeUp = /(pass(word|wd|phrase|code)|secret|token)s?(hash|digest|salt|key)?( |$)|api ?key/;

const others = new RegExp(
  [
    `(^| )${anyOf('pwd otp totp salt jwt cvv cvc dsn encrypted hashed ciphertext credentials? cookies?')}( |$)`,
    `(^| )${anyOf('pin pass authorization')}( hash| digest)?$`,
    `${anyOf('access private priv signing encryption auth session')} ?key`,
    `(^| )${anyOf('recovery backup verification reset activation auth authorization access invite invitation security login mfa')} codes?$`,
    `(^| )${anyOf('remember reset activation auth key')} (digest|hash)$`,
    '(^| )(session data|auth header|security answer)$',
  ].join('|'),
);

/** These hold a password among the rest. */
const connection = /(^| )(connection (string|url|uri)|(database|db|redis|smtp|webhook) (url|uri))$/;

/** `stripe_key` opens something, as most keys do. These only name or find something. */
const plainKey = new RegExp(
  `(^| )${anyOf(`public pub publishable foreign primary natural business external unique sort order cache lookup search
    index partition shard routing idempotency dedupe dedup storage s3 object blob file image photo avatar logo icon
    translation i18n locale message template setting config option meta feature flag group project issue field event
    content page url color colour category parent source type`)} key$`,
);

function soundsSecret(name: string, { anyKey }: { anyKey: boolean }): boolean {
  const words = wordsOf(name).join(' ');
  if (connection.test(words)) return true;
  if (aboutSecret.test(words)) return false;
  return madeUp.test(words) || others.test(words) || (anyKey && / key$/.test(words) && !plainKey.test(words));
}

function holdsSecret(relation: Relation, { name, type }: Column): boolean {
  const words = wordsOf(name).join(' ');
  if (/^int[248]$/.test(type.name)) return /(^| )(pin|otp|passcode|cvv)$/.test(words);
  if (!isText({ ...type, dimensions: 0 }) && !['bytea', 'uuid', 'json', 'jsonb'].includes(type.name))
    return false;
  // In `api_keys`, the column needs to say no more than `key`.
  if (/^(key|value|code|hash|digest)$/.test(words)) return soundsSecret(relation.name, { anyKey: false });
  const identifies = isReference(relation, name) || keyOf(relation)?.includes(name);
  return soundsSecret(name, { anyKey: !identifies });
}

/** A password, a token or the like. A key's column never counts, since a row's id shows it whatever the resource says. */
export function isSecret(relation: Relation, column: Column): boolean {
  return holdsSecret(relation, column) && !keyOf(relation)?.includes(column.name);
}

/** The columns of the key that would give a secret away, in every list and address. */
export function secretsInKey(relation: Relation): string[] {
  return relation.columns
    .filter((column) => keyOf(relation)?.includes(column.name) && holdsSecret(relation, column))
    .map(({ name }) => name);
}

/** Whether a random value can stand in for it. None can for a private key, or for what the app decrypts. */
export function takesRandomValue(relation: Relation, { name }: Column): boolean {
  const words = wordsOf(/^(key|value|code|hash|digest)$/i.test(name) ? relation.name : name).join(' ');
  return /password/.test(words) || (madeUp.test(words) && !/encrypted|ciphertext/.test(words));
}

import { objectType, resource } from '@ambit/permissions';
import { integer, pgTable, text } from 'drizzle-orm/pg-core';
import { expect, test } from 'vitest';
import { idOfTable } from '../../src/introspect/declared-tables.ts';
import { exposedSecrets } from '../../src/introspect/exposed-secrets.ts';
import { isSecret } from '../../src/introspect/habits/secrets.ts';

function looksSecret(qualified: string) {
  const [place, type = 'text'] = qualified.split(':');
  const [name, table = 'things'] = place.split('.').reverse();
  const column = { name, type: { name: type, dimensions: 0 } };
  return isSecret({ name: table, columns: [column], primaryKey: null, uniques: [], foreignKeys: [] }, column);
}

test('secrets are told by their names and types', () => {
  const secrets = `api_key reset_password_token sessionToken privateKey token password password_digest passwordHash
    encrypted_password otp_secret two_factor_recovery_codes otp_backup_codes refresh_token:bytea client_secret apikey
    accesstoken APIKey stripe_key secret_access_key ssn_ciphertext credentials:jsonb unlock_token:uuid pin:int4 salt
    remember_digest database_url smtp_pass api_keys.key access_tokens.value key_hash private_key_pem`;
  expect(secrets.split(/\s+/).filter((name) => !looksSecret(name))).toEqual([]);
});

test('what only sounds like one is shown', () => {
  const others = `token_type max_tokens:int4 reset_password_sent_at:timestamp secretary public_key api_key_name
    access_key_id has_password:bool settings.key idempotency_key keywords passport pin_code country_code
    token_url tokenable_type api_keys.name customer_key:int4 digest`;
  expect(others.split(/\s+/).filter(looksSecret)).toEqual([]);
});

const table = pgTable('things', { id: integer().primaryKey(), parent: integer(), token: text() });
const thing = objectType('thing', table, { actions: ['view', 'create', 'update'] });
const columns = [{ name: 'token', type: { name: 'text', dimensions: 0 } }];
const relation = {
  id: idOfTable(table),
  name: 'things',
  columns,
  primaryKey: null,
  uniques: [],
  foreignKeys: [],
};
const links = { peers: { from: table.id, to: table.parent, fields: { token: {} } } };

test.each([
  [{}, 'shows'],
  [{ fields: { token: { help: 'For the API' } } }, 'shows'],
  [{ fields: { token: { write: false } } }, 'shows'],
  [{ fields: { token: false }, links }, 'shows'],
  [{ fields: { token: { read: false } } }, 'lets people set'],
  [{ fields: { token: { read: false, write: { update: false } } } }, 'lets people set'],
  [{ fields: { token: { read: false } }, readOnly: true }, undefined],
  [{ fields: { token: { read: false, write: false } } }, undefined],
  [{ fields: { token: { read: false, write: 'update' } } }, undefined],
  [{ fields: { token: { read: 'view' } } }, undefined],
  [{ fields: { token: false } }, undefined],
])('a secret is warned of until its resource says who may read and write it (%#)', (config, verb) => {
  expect(exposedSecrets({ resources: { thing: resource(thing, config) } }, [relation])).toEqual(
    verb ? [expect.stringContaining(`thing ${verb} token, which looks like a secret.`)] : [],
  );
});

const aliases: Record<string, string> = {
  smallserial: 'smallint',
  int2: 'smallint',
  serial: 'integer',
  int: 'integer',
  int4: 'integer',
  bigserial: 'bigint',
  int8: 'bigint',
  decimal: 'numeric',
  float4: 'real',
  float8: 'double precision',
  bool: 'boolean',
  varchar: 'character varying',
  char: 'character',
  bpchar: 'text',
  varbit: 'bit varying',
  timetz: 'time with time zone',
  timestamptz: 'timestamp with time zone',
};

/** One spelling for a type, whether Drizzle or Postgres wrote it. Postgres does not hold an array to its dimensions. */
function canonical(type: string): string {
  const spelt = type
    .toLowerCase()
    .replaceAll('"', '')
    .replace(/^[^(]*\./, '');
  const bare = spelt.replace(/ ?\(.*\)|\[\d*\]| without time zone/g, '');
  const name = Object.hasOwn(aliases, bare) ? aliases[bare] : bare;
  const modifiers = (/\(([-\d, ]+)\)/.exec(spelt)?.[1] ?? '').replaceAll(' ', '').replace(/,0$/, '');
  const implied = name === 'character' ? '1' : /^(time|interval)/.test(bare) ? '6' : '';
  return `${name}(${modifiers || implied})${spelt.endsWith(']') ? '[]' : ''}`;
}

export function isSameType(one: string, other: string): boolean {
  return canonical(one) === canonical(other);
}

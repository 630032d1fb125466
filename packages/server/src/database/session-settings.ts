/** PgBouncer carries these over to whichever connection it lends. It refuses any other. */
const carriedByPoolers = {
  // Drizzle reads dates only in this style, and takes a time stamp with no zone to be in UTC.
  DateStyle: 'ISO, MDY',
  TimeZone: 'UTC',
  standard_conforming_strings: 'on',
};

const direct = {
  // A write that waited for a lock must then see what was committed meanwhile, such as a revocation.
  default_transaction_isolation: 'read committed',
  // Compiling a large rule takes Postgres far longer than running it.
  jit: 'off',
  IntervalStyle: 'postgres',
  extra_float_digits: '1',
  bytea_output: 'hex',
  array_nulls: 'on',
  quote_all_identifiers: 'off',
};

const fixedNames = Object.keys({ ...carriedByPoolers, ...direct }).map((name) => name.toLowerCase());

/** Whether Ambit's answers rely on this setting, so that a connection string may not change it. */
export function isFixedSetting(name: string): boolean {
  return fixedNames.includes(name.toLowerCase());
}

/** What each connection asks for as it opens, which overrides the server's, the database's and the role's settings. */
export function sessionSettings(url: string, pooled: boolean, schema?: string): Record<string, string> {
  return pooled ? carriedByPoolers : { ...carriedByPoolers, ...direct, ...searchPathFor(url, schema) };
}

function searchPathFor(url: string, schema = 'public'): { search_path?: string } {
  // To Drizzle and its migrations, a table that names no schema is in public, so that stays first.
  if (schema !== 'public') return { search_path: `public, "${schema.replaceAll('"', '""')}"` };
  // For a role named ambit, Postgres would look for the app's tables in Ambit's own schema first.
  return /^\w+:\/\/ambit[:@]/.test(url) ? { search_path: 'public' } : {};
}

import type postgres from 'postgres';

/** Makes names and values read and write the same, whatever the server's own settings. */
export async function standardise(tx: postgres.TransactionSql): Promise<void> {
  await tx.unsafe(`
    set local search_path = '';
    set local datestyle = 'ISO, YMD';
    set local intervalstyle = 'postgres';
    set local extra_float_digits = 3;
    set local array_nulls = on;
    set local xmloption = content;
    set local check_function_bodies = off;
    set local statement_timeout = 0;
    set local jit = off`);
}

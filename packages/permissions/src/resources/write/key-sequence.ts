import { type SQL, sql } from 'drizzle-orm';
import { AmbitError } from '../../policy/index.ts';
import { columnName, type Database, queryRows, tableName } from '../../schema/index.ts';
import type { Field } from '../model/field.ts';
import type { Model } from '../model/model.ts';

/** The sequence that numbers a key. */
export class KeySequence {
  private constructor(
    private readonly db: Database,
    readonly field: Field,
    /** As Postgres quotes it. */
    private readonly name: string,
    /** The highest key in the table. */
    private readonly highest: SQL,
  ) {}

  /** The column's own sequence, or the one that its default draws from. Refuses one that cannot be moved. */
  static async of(db: Database, { type }: Model, field: Field): Promise<KeySequence | undefined> {
    if (!['integer', 'bigint', 'numeric'].includes(field.kind)) return undefined;
    const [table, column] = [tableName(type.table), columnName(db, field.column)];
    const [found] = await queryRows<{ name: string; movable: boolean; ascends: boolean }>(
      db,
      sql`select seqrelid::regclass::text as name, seqincrement > 0 as ascends,
          has_sequence_privilege(seqrelid, 'select') and has_sequence_privilege(seqrelid, 'update') as movable
        from pg_sequence where seqrelid = coalesce(
          (select refobjid from pg_attribute
            join pg_attrdef on adrelid = attrelid and adnum = attnum
            join pg_depend on classid = 'pg_attrdef'::regclass and objid = pg_attrdef.oid
            where attrelid = ${table}::text::regclass and attname = ${column}
              and refclassid = 'pg_class'::regclass and refobjid in (select seqrelid from pg_sequence) limit 1),
          pg_get_serial_sequence(${table}, ${column})::regclass::oid)`,
    );
    if (!found) return undefined;
    if (!found.movable || !found.ascends) {
      const cause = found.ascends
        ? "Ambit's database role needs SELECT and UPDATE on it"
        : 'it counts downwards';
      throw new AmbitError(
        'PRECONDITION_FAILED',
        `Ids cannot be kept, since the sequence ${found.name} cannot be moved past them: ${cause}.`,
      );
    }
    const highest = sql`(select max(${sql.identifier(column)})::bigint from ${type.table})`;
    return new KeySequence(db, field, found.name, highest);
  }

  /** The number after the table's keys and these. Undefined if the sequence is past them all, and so can be asked. */
  async firstFreeIfBehind(keys: readonly unknown[]): Promise<bigint | undefined> {
    const numbers = keys.map(String).filter((key) => /^\d{1,18}$/.test(key));
    const [most = 0n] = numbers.map(BigInt).sort((one, other) => Number(other - one));
    const [behind] = await queryRows<{ highest: string }>(
      this.db,
      sql`select highest::text ${this.#whereBehind(sql`greatest(${this.highest}, ${String(most)}::text::bigint)`)}`,
    );
    return behind && BigInt(behind.highest) + 1n;
  }

  /** It never moves back. */
  async catchUp(): Promise<void> {
    await queryRows(
      this.db,
      sql`select setval(${this.name}::text::regclass, highest) ${this.#whereBehind(this.highest)}`,
    );
  }

  #whereBehind(highest: SQL): SQL {
    return sql`from ${sql.raw(this.name)}, (select ${highest} as highest) keys
      where highest > last_value or (highest = last_value and not is_called)`;
  }
}

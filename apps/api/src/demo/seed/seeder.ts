import type { Database } from '@ambit/permissions';
import type { PgColumn, PgInsertValue, PgTable } from 'drizzle-orm/pg-core';
import { type Dice, seededDice } from './dice.ts';

const DAY = 24 * 60 * 60 * 1000;

/** Inserts the things that the seed describes, and remembers the id that each was given. */
export class Seeder {
  readonly dice: Dice = seededDice(20_260_101);
  readonly db: Database;
  readonly #ids = new Map<object, number>();
  readonly #midnight = Math.floor(Date.now() / DAY) * DAY;

  constructor(db: Database) {
    this.db = db;
  }

  async insert<Table extends PgTable & { id: PgColumn }, Thing extends object>(
    table: Table,
    things: readonly Thing[],
    toRow: (thing: Thing) => PgInsertValue<Table>,
  ): Promise<void> {
    if (things.length === 0) return;
    const rows = await this.db.insert(table).values(things.map(toRow)).returning({ id: table.id });
    for (const [position, thing] of things.entries()) this.#ids.set(thing, Number(rows[position]?.id));
  }

  idOf(thing: object): number {
    const id = this.#ids.get(thing);
    if (id === undefined) throw new Error(`The seed uses ${JSON.stringify(thing)} before inserting it.`);
    return id;
  }

  /** Dates count from the day of seeding, so that the demo never looks abandoned. */
  daysAgo(days: number): Date {
    return new Date(this.#midnight - Math.round(days * DAY));
  }

  dateDaysAgo(days: number): string {
    return this.daysAgo(days).toISOString().slice(0, 10);
  }
}

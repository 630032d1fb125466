import type { Database } from '@ambit/db';
import type { Access } from '@ambit/permissions';
import { and, desc, eq, ilike, inArray, type SQL, sql } from 'drizzle-orm';
import { rlsPage } from './peers/row-level-security.ts';
import { fixedShapes } from './peers/shapes.ts';
import type { ZenStack } from './peers/zenstack.ts';
import type { Cell } from './timing.ts';
import { type Persona, peerPersonas, personas } from './world/personas.ts';
import { benchAmbit, catalog, resources, ticket } from './world/policies.ts';
import { sites, tickets } from './world/tables.ts';

export type Cells = (persona: Persona) => Promise<Omit<Cell, 'persona'>[]>;
export type Measures = Record<string, Cells>;

const orderBy = [desc(tickets.createdAt), desc(tickets.id)];
const idsOf = (rows: readonly { id: unknown }[]): unknown[] => rows.map(({ id }) => id);

/** What is measured, by name. Ambit starts each time from a bare user id, and so looks the user up too. */
export function measuresOn(db: Database, size: number, zenstack: ZenStack): Measures {
  const [plain, extended] = [benchAmbit(db), benchAmbit(db, { extended: true })];
  const accessOf = (persona: Persona): Promise<Access> =>
    (persona === 'tree' || persona === 'deny' ? extended : plain).access({ userId: personas[persona] });
  const visibleTo = (persona: Persona, where?: SQL): SQL =>
    sql`from visible tickets where ${and(sql`user_id = ${personas[persona]}`, where)}`;
  const rightPage = async (persona: Persona, where?: SQL): Promise<number[]> => {
    const query = sql`select id ${visibleTo(persona, where)} order by created_at desc, id desc limit 50`;
    return (await db.execute<{ id: number }>(query)).map(({ id }) => id);
  };
  const page = async (where?: SQL): Promise<number[]> =>
    (
      await db
        .select()
        .from(tickets)
        .where(where)
        .orderBy(...orderBy)
        .limit(50)
    ).map(({ id }) => id);
  const besideFloor = (run: Cell['run'], expected: unknown, floor: Cell['run']): Omit<Cell, 'persona'>[] => [
    { contender: 'ambit', run, expected },
    { contender: 'floor', run: floor },
  ];

  const pageWhere =
    (where?: SQL): Cells =>
    async (persona) =>
      besideFloor(
        async () =>
          page(
            and(
              where,
              await (await accessOf(persona)).pageScope(ticket, 'view', { where, orderBy, limit: 50 }),
            ),
          ),
        await rightPage(persona, where),
        () => page(where),
      );
  /** The persona's newest ticket, or for want of one a ticket that is hidden from them. */
  const someTicket = async (persona: Persona): Promise<{ id: number; visible: boolean }> => {
    const [id] = await rightPage(persona);
    return { id: id ?? size, visible: id !== undefined };
  };
  const readOne = (id: number) => () => db.select().from(tickets).where(eq(tickets.id, id));
  const check: Cells = async (persona) => {
    const { id, visible } = await someTicket(persona);
    return besideFloor(async () => (await accessOf(persona)).can(ticket, 'view', id), visible, readOne(id));
  };

  return {
    async page(persona) {
      const own = await pageWhere()(persona);
      if (!peerPersonas.includes(persona)) return own;
      const userId = personas[persona];
      const peers: [string, Cell['run']][] = [
        ...fixedShapes.map(([name, shape]): [string, Cell['run']] => [name, () => page(shape(userId))]),
        ['rls', async () => idsOf(await rlsPage(db, userId))],
        ['zenstack', async () => idsOf(await zenstack.page(userId))],
      ];
      return [...own, ...peers.map(([contender, run]) => ({ contender, run, expected: own[0]?.expected }))];
    },

    deepPage: pageWhere(
      sql`(${tickets.createdAt}, ${tickets.id}) < (select created_at, id from tickets where id = ${Math.round(size / 2)})`,
    ),
    filteredPage: pageWhere(eq(tickets.status, 'open')),

    list: async (persona) =>
      besideFloor(
        async () =>
          idsOf((await catalog.open(await accessOf(persona), resources.ticket).list({ limit: 50 })).rows),
        await rightPage(persona),
        page,
      ),

    count: async (persona) =>
      besideFloor(
        async () => catalog.open(await accessOf(persona), resources.ticket).count({}),
        (await db.execute(sql`select count(*)::int ${visibleTo(persona)}`))[0]?.count,
        () => db.$count(tickets),
      ),

    check,

    async actions(persona) {
      const seen = await rightPage(persona);
      const ids = seen.length > 0 ? seen : await page();
      const cells = besideFloor(
        async () =>
          (await (await accessOf(persona)).actionsOnEach(ticket, ids)).map((actions) =>
            actions.includes('view'),
          ),
        ids.map(() => seen.length > 0),
        () => db.select().from(tickets).where(inArray(tickets.id, ids)),
      );
      // The target is a ratio to one check, and a machine's speed drifts from one measure to the next.
      const checks = (await check(persona)).filter(({ contender }) => contender === 'ambit');
      return [...cells, ...checks.map((cell) => ({ ...cell, contender: 'oneCheck' }))];
    },

    async dropdown(persona) {
      const search = '10';
      const found = (where?: SQL) =>
        db
          .select()
          .from(sites)
          .where(and(ilike(sites.name, `%${search}%`), where))
          .orderBy(sites.name)
          .limit(20);
      const seen = sql`${sites.id} in (select site_id from visible_sites where user_id = ${personas[persona]})`;
      return besideFloor(
        async () => {
          const open = catalog.open(await accessOf(persona), resources.ticket);
          return idsOf((await open.options({ field: 'siteId', for: 'filter', search })).rows.slice(0, 20));
        },
        idsOf(await found(seen)),
        found,
      );
    },

    async whoCan(persona) {
      const { id, visible } = await someTicket(persona);
      return besideFloor(
        async () =>
          idsOf((await (await accessOf(persona)).whoCan(ticket, 'view', id)).rows).includes(
            personas[persona],
          ),
        visible,
        readOne(id),
      );
    },
  };
}

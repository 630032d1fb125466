import { randomUUID } from 'node:crypto';
import type { TestApp } from '../support/app.ts';

export const uniqueWord = () => `w${randomUUID().slice(0, 8)}`;

/** The demo's people, and ways to make and find the rows that a test shares. */
export async function castOf(app: TestApp) {
  const person = async (who: string) => ({ api: await app.as(who), ...(await app.user(who)) });
  const admin = await person('admin');
  const idOf = async (resource: 'site' | 'group' | 'organization', label: string) => {
    const { rows } = await admin.api[resource].list.query({ search: label });
    return rows.find((row) => row.label === label)?.id as number;
  };
  return {
    admin,
    marta: await person('manager.north'),
    noah: await person('tech.north'),
    sofia: await person('tech.south'),
    auditor: await person('auditor'),
    clara: await person('customer'),
    idOf,
    membersOf: async (label: string) => ({
      type: 'group',
      id: await idOf('group', label),
      permission: 'member',
    }),
    async ticketBy(
      { api }: typeof admin,
      { site = 'Larkspur Harbourside', ...values }: Record<string, unknown> = {},
    ) {
      const siteId = await idOf('site', site as string);
      const { id } = await api.ticket.create.mutate({ values: { title: uniqueWord(), siteId, ...values } });
      return { type: 'ticket', id };
    },
  };
}

export async function allPages<Row>(
  fetch: (cursor: string | null) => Promise<{ rows: Row[]; nextCursor: string | null }>,
) {
  const rows: Row[] = [];
  let cursor: string | null = null;
  do {
    const page = await fetch(cursor);
    rows.push(...page.rows);
    cursor = page.nextCursor;
  } while (cursor);
  return rows;
}

export function claimsIn<Claim extends { because: Claim[] }>(claim: Claim): Claim[] {
  return [claim, ...claim.because.flatMap(claimsIn)];
}

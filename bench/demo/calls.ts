import type { Client } from '../../apps/api/src/client.ts';
import type { VisibleTickets } from './expected.ts';

export const accounts = [
  'admin',
  'auditor',
  'manager.north',
  'tech.north',
  'tech.south',
  'customer',
] as const;
export type Account = (typeof accounts)[number];

/** What one account's calls work with. */
export interface Desk {
  api: Client;
  visible: VisibleTickets;
  /** The newest ticket that it sees. */
  ticket: number;
  /** A ticket that it has opened, and where. The auditor may open none. */
  own: { id: number; siteId: number } | undefined;
}

/** At most so many times a call of the superuser's, plus so many milliseconds. By default that is the same call. */
export interface Allowance {
  times: number;
  plusMs: number;
  of?: string;
}

export interface Call {
  /** Undefined for an account that may not make it. */
  by(desk: Desk): { run(): Promise<unknown>; expected?: unknown } | undefined;
  allowance: Allowance;
}

const usual = { times: 2, plusMs: 15 };
const forCounts = { times: 8, plusMs: 15 };

const read = (ask: (desk: Desk) => Promise<unknown>, allowance: Allowance = usual): Call => ({
  by: (desk) => ({ run: () => ask(desk) }),
  allowance,
});
const write = (change: (api: Client, own: NonNullable<Desk['own']>) => Promise<unknown>): Call => ({
  by: ({ api, own }) => own && { run: () => change(api, own) },
  allowance: usual,
});
const sortedBy = (field: 'title' | 'cost' | 'priority', direction: 'asc' | 'desc'): Call =>
  read(({ api }) => api.ticket.list.query({ sort: [{ field, direction }] }));

/** What the dashboard asks for. */
export const reads: Record<string, Call> = {
  'First page': {
    by: ({ api, visible }) => ({
      run: async () => (await api.ticket.list.query()).rows.map(({ id }) => id),
      expected: visible.newest,
    }),
    allowance: usual,
  },
  'Open tickets': read(({ api }) => api.ticket.list.query({ filter: { status: 'open' } })),
  'By title': sortedBy('title', 'asc'),
  'By priority': sortedBy('priority', 'desc'),
  'By cost': sortedBy('cost', 'desc'),
  'Common search': read(({ api }) => api.ticket.list.query({ search: 'boiler leaks' })),
  // The start of the code in the first added ticket's title.
  'Rare search': read(({ api }) => api.ticket.list.query({ search: 'c4ca4238' }), {
    times: 5,
    plusMs: 0,
    of: 'First page',
  }),
  Count: {
    by: ({ api, visible }) => ({ run: () => api.ticket.count.query(), expected: visible.count }),
    allowance: forCounts,
  },
  Comments: read(({ api }) => api.comment.list.query()),
  'Comment count': read(({ api }) => api.comment.count.query(), forCounts),
  Sites: read(({ api }) => api.site.list.query()),
  'Site dropdown': read(({ api }) =>
    api.ticket.options.query({ field: 'siteId', for: 'form', search: 'si' }),
  ),
  'One ticket': read(({ api, ticket }) => api.ticket.get.query({ id: ticket })),
  'Its comments': read(({ api, ticket }) => api.comment.list.query({ filter: { ticketId: ticket } })),
  'Its history': read(({ api, ticket }) => api.ticket.history.query({ id: ticket })),
  'Why?': read(({ api, ticket }) =>
    api.permissions.explain.query({ type: 'ticket', action: 'view', id: ticket }),
  ),
  Grants: read(({ api }) => api.permissions.grants.query({})),
};

/** They run after the reads, whose answers they would change. */
export const writes: Record<string, Call> = {
  Create: write((api, { siteId }) => api.ticket.create.mutate({ values: { title: 'Timed', siteId } })),
  Update: write((api, { id }) =>
    api.ticket.update.mutate({ id, values: { title: `Timed ${performance.now()}` } }),
  ),
};

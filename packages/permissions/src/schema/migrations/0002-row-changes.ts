import type { Migration } from './migration.ts';

export const rowChanges: Migration = {
  name: 'row changes',
  statements: [
    // `changes` is json, not jsonb, so that it can hold whatever a json column of the app does.
    `create table ambit.row_changes (
      id bigint generated always as identity primary key,
      type text not null,
      row_id text not null,
      kind text not null check (kind in ('create', 'update', 'delete')),
      action text,
      actor text,
      at timestamptz not null default now(),
      reason text,
      changes json not null default '[]'
    )`,
    `create index row_changes_of_row on ambit.row_changes (type, row_id, id)`,
  ],
};

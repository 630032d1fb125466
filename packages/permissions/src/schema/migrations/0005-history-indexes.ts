import type { Migration } from './migration.ts';

export const historyIndexes: Migration = {
  name: 'history indexes',
  statements: [
    // What pg_trgm does, without an extension that a role may not be allowed to install. The stated cost
    // keeps the planner from computing it for each row in place of using the index.
    `create function ambit.trigrams(texts text[]) returns text[] language sql immutable strict parallel safe cost 10000
    return array(
      select substr(text, generate_series(1, length(text) - 2), 3) from lower(array_to_string(texts, ' ')) text
    )`,
    // Each search reads the whole list of entries that are not merged yet, so that is kept short.
    `create index history_by_text on ambit.history
      using gin (ambit.trigrams(array[reason, target_type, permission, subject_permission] || includes) collate "C")
      with (gin_pending_list_limit = 256) where event <> 'rowGone'`,
    `create index history_rows_gone on ambit.history (target_type, target_id, id) where event = 'rowGone'`,
    `create index row_changes_starts on ambit.row_changes (type, row_id, id) where kind <> 'update'`,
  ],
};

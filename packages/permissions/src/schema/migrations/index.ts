import { grantsAndRoles } from './0001-grants-and-roles.ts';
import { rowChanges } from './0002-row-changes.ts';
import { forgetDeletedRows } from './0003-forget-deleted-rows.ts';
import { anySettings } from './0004-any-settings.ts';
import { historyIndexes } from './0005-history-indexes.ts';
import { renamedKeys } from './0006-renamed-keys.ts';
import { tenants } from './0007-tenants.ts';
import type { Migration } from './migration.ts';

/** In order. A migration's version is its position, counting from 1. */
export const migrations: readonly Migration[] = [
  grantsAndRoles,
  rowChanges,
  forgetDeletedRows,
  anySettings,
  historyIndexes,
  renamedKeys,
  tenants,
];

import type { RowId } from '@ambit/permissions';
import { customType } from 'drizzle-orm/pg-core';

/** A user's key in the one form that JSON holds and `===` compares: a number if it is one exactly, or else text. */
export type UserId = number | string;

export function userIdOf(key: RowId): UserId {
  const text = String(key);
  const number = Number(text);
  return Number.isSafeInteger(number) && String(number) === text ? number : text;
}

/**
 * A column that holds a `UserId`. Migrations make it an integer, for the ready-made table. In a project
 * with its own users table, it is given the type of that table's key at start.
 */
// biome-ignore lint/suspicious/noExplicitAny: a number to projects on the ready-made table, and any key to the server
export const userIdColumn = customType<{ data: any; driverData: RowId }>({
  dataType: () => 'integer',
  fromDriver: userIdOf,
});

import { LONGEST_REASON } from '../grants/index.ts';

/** The most that one call may ask for. Past any of these, it is refused by name before the work begins. */
export const bounds = {
  pageSize: 200,
  /** Of JSON. A page ends before the row that would pass this, but always has its first. */
  pageBytes: 2 * 1024 * 1024,
  /** Of JSON, for one row with the rows that it includes. A row by itself is never refused. */
  includedBytes: 8 * 1024 * 1024,
  filterDepth: 8,
  filterConditions: 100,
  filterValues: 1000,
  filterHops: 10,
  searchLength: 200,
  searchWords: 10,
  sortFields: 5,
  includeDepth: 3,
  includes: 20,
  bulkRows: 500,
  linksPerWrite: 1000,
  jsonDepth: 32,
  /** In JSON that is sent as text. */
  jsonValues: 200_000,
  reasonLength: LONGEST_REASON,
  cascadeRows: 50_000,
} as const;

export const defaultPageSize = 50;

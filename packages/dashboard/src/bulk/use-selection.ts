import type { Row } from '@ambit/permissions';
import { useState } from 'react';

export interface Selection {
  /** Only ever rows that are in the list now, so nothing out of sight is acted on. */
  rows: Row[];
  all: boolean;
  has: (row: Row) => boolean;
  /** With `range`, also every row between this one and the last that was clicked. */
  toggle: (row: Row, range: boolean) => void;
  toggleAll: () => void;
  clear: () => void;
}

export function useSelection(listed: readonly Row[]): Selection {
  const [ids, setIds] = useState<ReadonlySet<Row['id']>>(new Set());
  const [anchor, setAnchor] = useState<Row['id']>();
  const has = (row: Row): boolean => ids.has(row.id);
  const rows = listed.filter(has);
  const all = rows.length > 0 && rows.length === listed.length;

  function toggle(row: Row, range: boolean): void {
    const here = listed.indexOf(row);
    const there = range ? listed.findIndex(({ id }) => id === anchor) : -1;
    const span = there < 0 ? [row] : listed.slice(Math.min(here, there), Math.max(here, there) + 1);
    const next = has(row) ? rows.filter((each) => !span.includes(each)) : [...rows, ...span];
    setIds(new Set(next.map(({ id }) => id)));
    setAnchor(row.id);
  }

  return {
    rows,
    all,
    has,
    toggle,
    toggleAll: () => setIds(new Set(all ? [] : listed.map(({ id }) => id))),
    clear: () => setIds(new Set()),
  };
}

import type { Database } from '@ambit/db';
import type { Ambit } from '@ambit/permissions';

/** Stands in for the demo where it is off, and once it has been deleted. */
export const noDemo = {
  policies: [],
  resources: {},
  procedures: {},
  accounts: [],
  async migrate(_db: Database): Promise<void> {},
  async seed(_db: Database, _ambit: Ambit): Promise<void> {},
};

import { demoMigrations } from '@ambit/db/demo';
import { accounts } from './accounts.ts';
import * as helpDesk from './help-desk.ts';
import { reports } from './reports.ts';
import * as article from './resources/article.ts';
import * as comment from './resources/comment.ts';
import * as device from './resources/device.ts';
import * as enquiry from './resources/enquiry.ts';
import * as label from './resources/label.ts';
import * as organization from './resources/organization.ts';
import * as site from './resources/site.ts';
import * as ticket from './resources/ticket.ts';
import { seedDemo } from './seed/seed.ts';

/** All that the app takes from this folder. */
export const demo = {
  resources: [ticket, comment, label, article, enquiry, organization, site, device, helpDesk],
  procedures: { reports },
  accounts,
  migrations: demoMigrations,
  seed: seedDemo,
};

import type { Project } from '@ambit/api/client';
import type { Slots } from '@ambit/dashboard';
import { BacklogPage } from './backlog-page.tsx';
import { LifeRing } from './life-ring.tsx';
import { PriorityCell } from './priority-cell.tsx';

/** What the demo adds to the dashboard. */
export const demoSlots: Slots<Project> = {
  Logo: LifeRing,
  pages: [
    {
      path: '/backlog',
      title: 'Backlog',
      section: 'Help desk',
      shown: ({ me, resources }) =>
        me?.staff === true && resources.some(({ name, can }) => name === 'site' && can.list),
      Page: BacklogPage,
    },
  ],
  resources: { ticket: { cells: { priority: PriorityCell } } },
};

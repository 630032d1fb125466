import { apiHooks, type Slots } from '@ambit/dashboard';
import type config from './ambit.config';

export const misuses: Slots<typeof config>[] = [
  // @ts-expect-error: no such resource
  { resources: { boko: {} } },
  // @ts-expect-error: no such field
  { resources: { book: { cells: { starz: () => null } } } },
  // @ts-expect-error: the value is a number
  { resources: { book: { cells: { stars: ({ value }) => value?.toUpperCase() } } } },
  // @ts-expect-error: a path starts with a slash
  { pages: [{ path: 'hours', title: 'Hours', Page: () => null }] },
];

// @ts-expect-error: no such procedure
apiHooks<typeof config>().closingHours;

export { groupAudience, groups, memberships } from '@ambit/server/schema';

export { accountsSchema } from './accounts-schema.ts';
export { attempts, identities, mailedLinks, signIns, tokens } from './credentials.ts';
export { groupAudience, groups, memberships } from './groups.ts';
export {
  changeKind,
  channelChoices,
  notices,
  notificationsSchema,
  remains,
  subscriptions,
} from './notifications.ts';
export { otherType } from './other-type.ts';
export { accountKind, passwords, type User, users } from './users.ts';
export { viewings } from './viewings.ts';

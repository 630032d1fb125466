import {
  type Access,
  type Ambit,
  type Database,
  permissionSet,
  policy,
  unrestricted,
} from '@ambit/permissions';

export const notifications = permissionSet('notifications', {
  actions: ['subscribeOthers', 'manageDeliveries'],
});

export const notificationsPolicy = policy(notifications, ({ granted }) => ({
  subscribeOthers: granted,
  manageDeliveries: granted,
}));

export function noticeTables(from: Access | Ambit): Database {
  return unrestricted(from, 'subscriptions and notices are no resource; each is judged before it is shown')
    .db;
}

export { DeliveriesPage } from './deliveries-page.tsx';
export { notificationDestinations } from './destinations.tsx';
export { InboxPage } from './inbox-page.tsx';
export { MailboxPage } from './mailbox-page.tsx';
export { SubscribeButton } from './subscribe-button.tsx';

export { accountKind, passwords, type User, users } from '@ambit/server/schema';

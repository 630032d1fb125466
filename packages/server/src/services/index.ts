export type { AccountMail, Services } from './services.ts';
export { hasRows, type RowType, tenantTypeOf } from './tenant-type.ts';
export {
  type Account,
  accountById,
  findAccounts,
  loginOf,
  type Users,
  type UserTable,
} from './user-table.ts';
export type { AccountsConfig, Flag, UsersConfig } from './users-config.ts';

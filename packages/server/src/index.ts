export { accountTypes } from './accounts/own-table/types.ts';
export { group, user } from './accounts/types.ts';
export type { UsersConfig } from './accounts/users-config.ts';
export { type Config, defineConfig } from './config.ts';
export { createHandler, type FetchHandler, type HandlerOptions } from './handler.ts';
export { runServer } from './main.ts';
export { notifications } from './notifications/permissions.ts';
export type { Services } from './services.ts';
export { procedure, router } from './trpc.ts';

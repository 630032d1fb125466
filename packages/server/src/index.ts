export { accountTypes, group, user } from './accounts/index.ts';
export { type Config, defineConfig } from './app/index.ts';
export { notifications } from './notifications/index.ts';
export { procedure, router } from './procedures/index.ts';
export type { Services, UsersConfig } from './services/index.ts';
export { createHandler, type FetchHandler, type HandlerOptions, runServer } from './serving/index.ts';

export {
  accountTables,
  actingUser,
  forAnyone,
  forOneself,
  forOneselfInBrowser,
  forWebProcess,
  isUnscoped,
} from './base-procedures.ts';
export { type Context, type CreateContext, contextFactory } from './context.ts';
export type { RequestConfig } from './requested.ts';
export { procedure, router } from './trpc.ts';

export {
  accountTables,
  actingUser,
  forAnyone,
  forOneself,
  forOneselfInBrowser,
  forWebProcess,
} from './base-procedures.ts';
export { type Context, type CreateContext, contextFactory } from './context.ts';
export { procedure, router } from './trpc.ts';

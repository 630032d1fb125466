export * from './public.ts';
export { type UserId, userIdOf } from './user-id.ts';

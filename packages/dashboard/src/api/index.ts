export { type Failure, failureOf, isRefusedRequest } from './failure.ts';
export { apiLink } from './link.ts';
export { outage } from './outage.ts';
export {
  type Pages,
  resourceQuery,
  useResourceClient,
  useResourcePages,
  useResourceQuery,
} from './resource-calls.ts';
export type { InputOf, OutputOf } from './resource-types.ts';
export { type Inputs, type Outputs, trpc } from './trpc.ts';

import { AsyncLocalStorage } from 'node:async_hooks';
import { PolicyError } from '../policy/index.ts';
import type { Access } from './access.ts';

const ambient = new AsyncLocalStorage<{ access: Access | undefined }>();

/** Makes `access` the one that `currentAccess` gives, in all that `work` calls and until it ends. */
export async function withAccess<Result>(
  access: Access,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  const store: { access: Access | undefined } = { access };
  try {
    return await ambient.run(store, work);
  } finally {
    // A timer that the request left behind must not go on acting with its answers.
    store.access = undefined;
  }
}

/** Runs `work` with `inner` as the current access, if `outer` is that now. */
export function inPlaceOf<Result>(
  outer: Access,
  inner: Access,
  work: (access: Access) => Promise<Result>,
): Promise<Result> {
  return ambient.getStore()?.access === outer ? withAccess(inner, () => work(inner)) : work(inner);
}

/** The access of the request that is running, however deep the call. Outside a request it throws. */
export function currentAccess(): Access {
  const access = ambient.getStore()?.access;
  if (!access)
    throw new PolicyError('currentAccess() was called outside a request. Wrap the work in withAccess().');
  return access;
}

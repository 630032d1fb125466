import { type Ambit, AmbitError, type Catalog, type Resource } from '@ambit/permissions';
import { z } from 'zod';
import type { Context } from '../procedures/index.ts';

export const viewedRead = z.strictObject({
  resource: z.string(),
  operation: z.enum(['list', 'get', 'options']),
  input: z.unknown().optional(),
});

/**
 * A viewing is read-only, so under it no row allows a write and a form's dropdowns are empty. These three
 * reads cannot write, so they are made without that ceiling. The viewer's own ceiling stays.
 */
export async function readAsViewed(
  { ambit, catalog, resources }: { ambit: Ambit; catalog: Catalog; resources: Record<string, Resource> },
  { viewing, access: { request } }: Context,
  { resource, operation, input }: z.infer<typeof viewedRead>,
): Promise<unknown> {
  if (!viewing) throw new Error('There is no viewing to read under.');
  if (!Object.hasOwn(resources, resource)) throw new AmbitError('NOT_FOUND', 'There is no such resource.');
  const access = await ambit.access({
    userId: viewing.viewedId,
    request,
    ceiling: { within: viewing.viewerId },
  });
  // The operation reads its own input.
  return catalog.open(access, resource)[operation](input as never);
}

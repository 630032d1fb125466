import { type AppRouter, type Client, viewAsHeader } from '@ambit/server/client';
import { createTRPCUntypedClient, getUntypedClient } from '@trpc/client';
import { apiLink } from '../../api/index.ts';
import { visitor } from '../../permissions/index.ts';
import { tenantHeaders } from '../../session/index.ts';
import type { Option } from '../../ui/index.ts';
import type { Procedure } from '../procedure.ts';

export type Ask = (path: string, input: unknown) => Promise<unknown>;

export const oneself: Option = { id: 'oneself', label: 'You' };

/** Calls as someone else through a view-as session: recorded, read-only, and never shown more than the reader may see. */
export async function asPerson<Result>(
  api: Client,
  person: Option,
  { path, resource }: Procedure,
  work: (ask: Ask) => Promise<Result>,
): Promise<Result> {
  if (person.id === oneself.id) return work((asked, input) => getUntypedClient(api).query(asked, input));
  const { id } = await api.viewAs.start.mutate({
    userId: person.id === visitor.id ? null : person.id,
    reason: `Compared ${path} in the API tester`,
  });
  const link = apiLink({ [viewAsHeader]: id, ...tenantHeaders() });
  const client = createTRPCUntypedClient<AppRouter>({ links: [link] });
  const ask: Ask = (asked, input) => {
    // Asked directly, these would leave out all that the person may write.
    const operation = ['list', 'get', 'options'].find((name) => resource && asked === `${resource}.${name}`);
    return operation
      ? client.query('tester.readAsViewed', { resource, operation, input })
      : client.query(asked, input);
  };
  try {
    return await work(ask);
  } finally {
    await api.viewAs.stop.mutate({ id });
  }
}

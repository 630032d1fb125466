import { type Client, createClient } from '@ambit/server/client';
import type config from './ambit.config.ts';

type Api = Client<typeof config>;

export async function defineArchivist({ permissions }: Api, tenant: number): Promise<void> {
  const role = { type: 'project', name: 'archivist', includes: ['viewer', 'archive'] };
  await permissions.defineRole.mutate({ ...role, tenant, reason: 'Tidies up' });
}

/** `api` must be signed in, since a token cannot make a token. */
export async function projectReader(url: string, api: Api, tenant: number): Promise<Api> {
  const scope = { tenant, actions: [['project', 'view']] as [string, string][] };
  const { token } = await api.account.tokens.create.mutate({ name: 'Status board', ...scope });
  return createClient<typeof config>({ url, token });
}

export async function visitorOf(url: string, { permissions }: Api, id: number, until: Date): Promise<Api> {
  const link = { type: 'project', id, permission: 'viewer', until, reason: 'For the auditor' };
  const { secret } = await permissions.createLink.mutate(link);
  return createClient<typeof config>({ url, link: secret });
}

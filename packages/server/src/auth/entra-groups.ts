import * as oidc from 'openid-client';
import { z } from 'zod';

const listed = z.object({ value: z.array(z.string()) });

/**
 * The ids of the groups of someone who has too many for Entra ID's token. Microsoft Graph has them, and is where
 * the userinfo endpoint is. The address that the token gives is of an API that Microsoft has retired.
 */
export async function entraGroupIds(provider: oidc.Configuration, accessToken: string): Promise<string[]> {
  const url = new URL('/v1.0/me/getMemberGroups', provider.serverMetadata().userinfo_endpoint);
  const body = JSON.stringify({ securityEnabledOnly: false });
  const headers = new Headers({ 'content-type': 'application/json' });
  const response = await oidc.fetchProtectedResource(provider, accessToken, url, 'POST', body, headers);
  const { data } = listed.safeParse(await response.json().catch(() => undefined));
  if (!response.ok || !data) throw new Error(`Microsoft Graph answered with status ${response.status}.`);
  return data.value;
}

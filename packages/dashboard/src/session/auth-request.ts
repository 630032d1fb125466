import { apiUrl } from '../routing/index.ts';

/** Where to go next, or why the server could not do it. */
interface Answer {
  url?: string;
  error?: string;
}

/** Posts a form to a route of `/api/auth`, with the token that shows it to come from this site. */
export async function postToAuth(route: string, fields: Record<string, string>): Promise<Answer> {
  const { csrfToken } = await (await fetch(apiUrl('/auth/csrf'))).json();
  const body = new URLSearchParams({ ...fields, csrfToken, json: 'true' });
  return (await fetch(apiUrl(`/auth/${route}`), { method: 'POST', body })).json();
}

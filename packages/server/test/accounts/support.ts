import type { TestApp } from '../support/app.ts';

export const password = 'correct horse battery';

type Api = Omit<TestApp, 'another'>;

export function signIn(app: Api, email: string, given = password, headers?: Record<string, string>) {
  return app.asWebProcess(headers).signIn.byPassword.mutate({ email, password: given });
}

export function secretIn(text: string) {
  const secret = /#([\w-]{43})$/m.exec(text)?.[1];
  if (!secret) throw new Error(`No link in: ${text}`);
  return secret;
}

/** The secret of the latest link that was mailed to an address. */
export async function linkTo(app: Api, address: string) {
  const [latest] = await app.mailTo(address);
  return secretIn(latest?.text ?? 'no mail');
}

export async function groupsOf(app: Api, userId: number) {
  const { links } = await (await app.as('admin')).user.get.query({ id: userId });
  return links.groups?.rows.map(({ label }) => label).sort();
}

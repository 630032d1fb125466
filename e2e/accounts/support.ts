import { randomUUID } from 'node:crypto';
import { expect, type Page } from '@playwright/test';
import { readMailFolder } from '../../packages/server/src/mail/mail-folder.ts';
import { clientOf } from '../support/accounts.ts';

export const password = 'correct horse battery';

/** The link in the latest mail to an address that has this in its subject. */
export async function mailedLink(to: string, subject: string, dataDir = process.env.E2E_DATA_DIR as string) {
  const find = async () => {
    const mail = (await readMailFolder(dataDir)).find(
      (each) => each.to === to && each.subject.includes(subject),
    );
    return /^http\S+$/m.exec(mail?.text ?? '')?.[0];
  };
  await expect.poll(find).toBeDefined();
  return (await find()) as string;
}

/** A new account of the test's own, with the link that its invitation brought. */
export async function invite(admin: Page) {
  const api = await clientOf(admin);
  const email = `person-${randomUUID().slice(0, 8)}@example.com`;
  const { id } = await api.user.create.mutate({ values: { name: 'Ivy <b>Bold</b>', email } });
  await api.user.actions.invite.mutate({ id });
  return { email, link: await mailedLink(email, 'invited') };
}

export async function signInWith(page: Page, email: string, given = password) {
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password').fill(given);
  await page.getByLabel('Password').press('Enter');
}

export async function whoIs(page: Page, url?: string) {
  return (await (await clientOf(page, url)).account.me.query())?.email;
}

import { randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Mail } from './mail.ts';

export interface StoredMail extends Mail {
  id: string;
  sentAt: Date;
}

const folderIn = (dataDir: string): string => join(dataDir, 'mail');
const stampOf = (moment: Date): string => moment.toISOString().replaceAll(':', '');

/** The file is left unencoded, so that an operator can copy a link straight out of it. */
export async function writeToMailFolder(dataDir: string, from: string, mail: Mail): Promise<void> {
  const now = new Date();
  const path = join(folderIn(dataDir), `${stampOf(now)}-${randomUUID()}`);
  const lines = [
    `Date: ${now.toUTCString()}`,
    `From: ${from}`,
    `To: ${mail.to}`,
    `Subject: ${mail.subject}`,
    'Content-Type: text/plain; charset=utf-8',
    '',
    mail.text,
  ];
  await mkdir(folderIn(dataDir), { recursive: true, mode: 0o700 });
  await writeFile(`${path}.part`, lines.join('\n'), { mode: 0o600 });
  await rename(`${path}.part`, `${path}.eml`);
}

/** The latest mail, newest first. It holds other people's password links: show it with care. */
export async function readMailFolder(dataDir: string, limit = 200): Promise<StoredMail[]> {
  const folder = folderIn(dataDir);
  await mkdir(folder, { recursive: true, mode: 0o700 });
  const names = (await readdir(folder)).filter((name) => name.endsWith('.eml'));
  const latest = names.sort().reverse().slice(0, limit);
  return Promise.all(latest.map(async (name) => parse(name, await readFile(join(folder, name), 'utf8'))));
}

/** Removes some of the mail that was written before a moment. A file's name starts with its time. */
export async function pruneMailFolder(dataDir: string, before: Date, limit: number): Promise<void> {
  const folder = folderIn(dataDir);
  const names = await readdir(folder).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT') return [];
    throw error;
  });
  const old = names.filter((name) => /^\d{4}-.*\.(eml|part)$/.test(name) && name < stampOf(before));
  for (const name of old.slice(0, limit)) await rm(join(folder, name), { force: true });
}

function parse(id: string, file: string): StoredMail {
  const end = file.indexOf('\n\n');
  const header = (name: string): string =>
    new RegExp(`^${name}: (.*)$`, 'm').exec(file.slice(0, end))?.[1] ?? '';
  return {
    id,
    sentAt: new Date(header('Date')),
    to: header('To'),
    subject: header('Subject'),
    text: file.slice(end + 2),
  };
}

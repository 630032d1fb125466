export type { Mail } from './mail.ts';
export { pruneMailFolder, readMailFolder } from './mail-folder.ts';
export { createMailer, type Mailer } from './mailer.ts';
export { Undelivered } from './undelivered.ts';

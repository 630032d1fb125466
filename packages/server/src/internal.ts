// What @ambit/cli takes from the server. It is not promised to anyone else.

export { createAccount } from './accounts/create-account.ts';
export { issueLink, linkKinds } from './accounts/mailed-links.ts';
export { assertKeepsPasswords, keepsPasswords } from './accounts/other-app.ts';
export { detachUsers } from './accounts/own-table/attach.ts';
export { isKnownHash } from './accounts/own-table/foreign-hashes.ts';
export { setFlag } from './accounts/set-flag.ts';
export { createToken, tokenRequest } from './accounts/tokens.ts';
export { type Account, loginOf } from './accounts/user-table.ts';
export { accountByLogin } from './accounts/users.ts';
export { type App, createApp, prepare } from './app.ts';
export { localOrigin } from './http/addresses.ts';
export { explainListenError } from './http/listen-error.ts';
export { webHeaderBytes } from './http/web-limits.ts';
export { noticeWorker } from './notifications/notice-worker.ts';
export { collect } from './registry/collect.ts';
export { type Environment, readSettings, readVariables, type Variables } from './settings.ts';
export {
  type Answers,
  dateOrders,
  decimalMarks,
  fileTooLarge,
  type ImportReport,
  importLimits,
  type Progress,
  type Question,
} from './spreadsheets/contract.ts';
export { importFile } from './spreadsheets/import/import-file.ts';
export { importOptions } from './spreadsheets/import/options.ts';
export { assertNoLess } from './spreadsheets/renewal.ts';

// What @ambit/cli takes from the server. It is not promised to anyone else.

export {
  accountByLogin,
  assertKeepsPasswords,
  createAccount,
  createToken,
  detachUsers,
  isKnownHash,
  issueLink,
  keepsPasswords,
  linkKinds,
  scopeOf,
  setFlag,
  tokenRequest,
} from './accounts/index.ts';
export { type App, collect, createApp, outdatedAdvice, policiesOf, prepare } from './app/index.ts';
export { localOrigin } from './network/index.ts';
export { noticeWorker } from './notifications/index.ts';
export { type Account, loginOf, tenantTypeOf } from './services/index.ts';
export { explainListenError, webHeaderBytes } from './serving/index.ts';
export { type Environment, readSettings, readVariables, type Variables } from './settings/index.ts';
export {
  type Answers,
  assertNoLess,
  assumptionChoices,
  dateOrders,
  decimalMarks,
  fileTooLarge,
  type ImportReport,
  importFile,
  importLimits,
  importOptions,
  type Progress,
  type Question,
} from './spreadsheets/index.ts';

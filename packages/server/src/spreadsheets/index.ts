export {
  type Answers,
  assumptionChoices,
  dateOrders,
  decimalMarks,
  fileTooLarge,
  type ImportReport,
  importLimits,
  type Progress,
  type Question,
} from './contract.ts';
export type { SpreadsheetApi } from './http/request.ts';
export { spreadsheetRoutes } from './http/routes.ts';
export { importFile } from './import/import-file.ts';
export { importOptions } from './import/options.ts';
export { assertNoLess } from './renewal.ts';

import type { Handler } from '../../http/exchange.ts';
import { exportPrefix, importPrefix } from '../contract.ts';
import { importReceiver } from './receive-import.ts';
import { asHttpError, type SpreadsheetApi } from './request.ts';
import { sendExport } from './send-export.ts';

export function isSpreadsheetPath(path: string): boolean {
  return path.startsWith(exportPrefix) || path.startsWith(importPrefix);
}

/** Files stream, which tRPC's calls do not. Rows still pass only through the catalog's operations. */
export function spreadsheetRoutes(api: SpreadsheetApi): Handler {
  const receiveImport = importReceiver(api);
  return async (exchange) => {
    try {
      await (exchange.path.startsWith(exportPrefix) ? sendExport(api, exchange) : receiveImport(exchange));
    } catch (error) {
      throw asHttpError(error);
    }
  };
}

import type { Handler } from '../../http/index.ts';
import { importReceiver } from './receive-import.ts';
import { asHttpError, type SpreadsheetApi } from './request.ts';
import { exportSender } from './send-export.ts';

/** Files stream, which tRPC's calls do not. Rows still pass only through the catalog's operations. */
export function spreadsheetRoutes(
  api: SpreadsheetApi,
  apiPath: string,
): Record<'sendExport' | 'receiveImport', Handler> {
  return {
    sendExport: withHttpErrors(exportSender(api, `${apiPath}/export/`)),
    receiveImport: withHttpErrors(importReceiver(api, `${apiPath}/import/`)),
  };
}

function withHttpErrors(handle: Handler): Handler {
  return (exchange) => handle(exchange).catch((error) => Promise.reject(asHttpError(error)));
}

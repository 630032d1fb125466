import { limits } from '../shares/index.ts';

/**
 * For headers between the API and the web process, either way. It is well above the public limit, so that
 * only the API ever refuses: the proxy adds headers, and an answer may repeat a URL, escaped.
 */
export const webHeaderBytes = 8 * limits.headerBytes;

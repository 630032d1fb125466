import type { IncomingHttpHeaders } from 'node:http';

export function headersOf(incoming: IncomingHttpHeaders): Headers {
  const headers = new Headers();
  for (const [name, values = []] of Object.entries(incoming)) {
    for (const value of [values].flat()) headers.append(name, value);
  }
  return headers;
}

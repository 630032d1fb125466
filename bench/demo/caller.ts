import { type ClientRequest, type IncomingMessage, request } from 'node:http';
import { type Client, createClient } from '../../apps/api/src/client.ts';

export interface Answer {
  status: number;
  bytes: number;
  /** Its last characters. The rest is dropped as it comes, so that reading it does not delay the bystander. */
  end: string;
}

/** One token's requests. Each ends by itself within five minutes. */
export class Caller {
  readonly client: Client;

  constructor(
    private readonly url: string,
    private readonly token: string,
  ) {
    this.client = createClient({ url, token });
  }

  /** A request whose body and answer are left to whoever opens it. */
  open(method: string, path: string): ClientRequest {
    const type = path.startsWith('/api/trpc/') && { 'content-type': 'application/json' };
    const headers = { authorization: `Bearer ${this.token}`, ...type };
    const signal = AbortSignal.timeout(300_000);
    return request(this.url + path, { method, headers, agent: false, signal }).on('error', () => {});
  }

  /** Sends one batch, with the same call so many times. */
  openBatch(procedure: string, input: unknown, calls = 1): ClientRequest {
    const body = JSON.stringify({ ...Array(calls).fill({ json: input }) });
    return this.open('POST', `/api/trpc/${Array(calls).fill(procedure)}?batch=1`).end(body);
  }

  batch(procedure: string, input: unknown, calls = 1): Promise<Answer> {
    return answerTo(this.openBatch(procedure, input, calls));
  }

  upload(resource: string, file: string | Buffer, options: object = {}): Promise<Answer> {
    const query = new URLSearchParams({ options: JSON.stringify(options) });
    return answerTo(this.open('POST', `/api/import/${resource}?${query}`).end(file));
  }

  download(file: string): Promise<Answer> {
    return answerTo(this.open('GET', `/api/export/${file}`).end());
  }
}

async function answerTo(sent: ClientRequest): Promise<Answer> {
  const response = await new Promise<IncomingMessage>((resolve, reject) =>
    sent.once('response', resolve).once('error', reject),
  );
  let bytes = 0;
  let end = Buffer.alloc(0);
  for await (const chunk of response) {
    bytes += chunk.length;
    end = Buffer.concat([end, chunk]).subarray(-2000);
  }
  return { status: response.statusCode ?? 0, bytes, end: end.toString() };
}

import { parseCookie, stringifySetCookie } from 'cookie';
import { cookieName } from '../accounts/index.ts';

type Purpose = 'session' | 'csrf' | 'return' | 'state';

/** Ambit's cookies in one request, and the changes to them that its answer carries. */
export class CookieJar {
  readonly changes: string[] = [];
  readonly #origin: string;
  readonly #sent: Record<string, string | undefined>;

  constructor(request: Request, origin: string) {
    this.#origin = origin;
    this.#sent = parseCookie(request.headers.get('cookie') ?? '');
  }

  get(purpose: Purpose): string | undefined {
    return this.#sent[cookieName(this.#origin, purpose)];
  }

  /** With no `maxAge`, it lasts until the browser closes. */
  set(purpose: Purpose, value: string, maxAge?: number): void {
    const name = cookieName(this.#origin, purpose);
    const secure = this.#origin.startsWith('https:');
    this.changes.push(
      stringifySetCookie({ name, value, maxAge, secure, httpOnly: true, sameSite: 'lax', path: '/' }),
    );
  }

  delete(purpose: Purpose): void {
    this.set(purpose, '', 0);
  }
}

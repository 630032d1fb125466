import type { RequestFacts, RowId } from '@ambit/permissions';
import { SetupError } from '../database/index.ts';
import { tenantHeader } from '../headers.ts';
import type { Caller } from '../network/index.ts';
import { type RowType, type Services, tenantTypeOf } from '../services/index.ts';

type Values = Omit<RequestFacts, 'address'> | undefined;

/** The part of a project's config that says what its rules know of a request. */
export interface RequestConfig {
  /**
   * Gives the values that `requested('name')` and `onRequest` read. Rules trust them, so take them only from what you
   * have verified. The exception is the active tenant, which counts only if the caller is a member of it.
   *
   * @example async (request) => ({ regions: (await verifiedClaims(request))?.regions })
   */
  requested?(request: Request): Promise<Values> | Values;
}

/** What `ambit.access` is told of a request, whoever makes it. */
export interface Requested {
  request: RequestFacts;
  tenant: readonly [RowType, RowId] | undefined;
}

/** Only the server says these. */
const reserved = ['address', 'credential'];

export function requestedReader(
  services: Services,
  config: RequestConfig,
): (caller: Caller, request: Request) => Promise<Requested> {
  const type = tenantTypeOf(services);
  const active = type?.asTenant?.active;
  const clash = services.types.find(({ asTenant }) => reserved.includes(asTenant?.active ?? ''));
  if (clash)
    throw new SetupError(`${clash.name}: "asTenant.active" cannot be ${reserved.join(' or ')}. Rename it.`);

  return async ({ address }, { url, method, headers }) => {
    // A copy without the body, which the route has yet to read.
    const given: Values = await config.requested?.(new Request(url, { method, headers }));
    const values = Object.entries(given ?? {}).filter(
      ([name]) => name !== active && !reserved.includes(name),
    );
    // Null from the config means no tenant, and only undefined leaves the choice to the caller.
    const { [active ?? '']: id = decoded(headers.get(tenantHeader)) } = given ?? {};
    return {
      request: { ...Object.fromEntries(values), address },
      tenant: type && active && isId(id) ? [type, id] : undefined,
    };
  };
}

function decoded(header: string | null): string | undefined {
  try {
    return header ? decodeURIComponent(header) : undefined;
  } catch {
    return undefined;
  }
}

function isId(value: unknown): value is RowId {
  return ['string', 'number', 'bigint'].includes(typeof value);
}

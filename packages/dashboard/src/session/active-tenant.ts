import { tenantHeader } from '@ambit/server/client';
import { createStore, type Option } from '../ui/index.ts';
import { useShell } from './viewer.ts';

const storageKey = 'ambit:tenant';

/** Each tab has its own. A new tab starts with the one that was chosen last. */
function storedChoice(): string | null {
  try {
    const id = window.sessionStorage.getItem(storageKey) ?? localStorage.getItem(storageKey);
    // Or a reload would follow what another tab has chosen since.
    if (id !== null) sessionStorage.setItem(storageKey, id);
    return id;
  } catch {
    // A server has no storage, and a browser may refuse it.
    return null;
  }
}

/** The id that this tab asks for. Only the server says whether that is the active tenant. */
export const chosenTenant = createStore(storedChoice());

export function chooseTenant(id: Option['id']): void {
  chosenTenant.set(String(id));
  try {
    for (const storage of [sessionStorage, localStorage]) storage.setItem(storageKey, String(id));
  } catch {
    // The choice then lasts until the page is loaded again.
  }
}

export function tenantHeaders(id = chosenTenant.get()): Record<string, string> {
  return id === null ? {} : { [tenantHeader]: encodeURIComponent(id) };
}

/** A superuser has none, since they see every tenant's rows whichever is asked for. */
export function useActiveTenant(): (Option & { type: string }) | undefined {
  const { me, tenants } = useShell();
  return tenants.type && tenants.active && !me?.superuser
    ? { ...tenants.active, type: tenants.type }
    : undefined;
}

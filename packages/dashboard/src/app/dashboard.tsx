'use client';

import { type ReactNode, useSyncExternalStore } from 'react';
import { ApiProvider } from '../api/provider.tsx';
import { mountAt } from '../routing/mount.ts';
import { Root } from '../ui/root.tsx';
import { Toaster } from '../ui/toast.tsx';
import { Announcer } from './announcer.tsx';
import { CurrentPage } from './current-page.tsx';

export interface DashboardProps {
  /** The path under which the host shows the dashboard, such as `/admin`. By default it has the whole site. */
  basePath?: string;
  /** The path under which the server answers, on the same origin. By default `/api`. */
  apiPath?: string;
}

const never = (): (() => void) => () => {};

/**
 * The whole dashboard. Draw it for `basePath` and every path below that, and it finds the page itself.
 *
 * @example
 * import '@ambit/dashboard/styles.css';
 *
 * <Dashboard basePath="/admin" apiPath="/api/ambit" />
 */
export function Dashboard({ basePath = '', apiPath = '/api' }: DashboardProps): ReactNode {
  // Every page is drawn from the API's answers, so a server has nothing to render.
  const inBrowser = useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
  if (!inBrowser) return null;
  mountAt({ basePath, apiPath });
  return (
    <Root>
      <ApiProvider>
        <CurrentPage />
      </ApiProvider>
      <Toaster />
      <Announcer />
    </Root>
  );
}

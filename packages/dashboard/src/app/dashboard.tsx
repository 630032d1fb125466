import { type ReactNode, useMemo, useSyncExternalStore } from 'react';
import { mountAt } from '../routing/index.ts';
import { ApiProvider } from '../session/index.ts';
import { ExtensionsContext, type Slots, SlotsContext } from '../slots/index.ts';
import { Root, Toaster } from '../ui/index.ts';
import { Announcer } from './announcer.tsx';
import { CurrentPage } from './current-page.tsx';
import { extensionsWith } from './extensions.tsx';
import { routesWith } from './project-pages.tsx';
import { SiteProvider } from './site-provider.tsx';

export interface DashboardProps<Project = unknown> {
  /** The path under which the host shows the dashboard, such as `/admin`. By default it has the whole site. */
  basePath?: string;
  /** The path under which the server answers, on the same origin. By default `/api`. */
  apiPath?: string;
  /** The project's pages, tabs, buttons, cells and controls. Make it once, outside any component. */
  slots?: Slots<Project>;
}

const noSlots = {};
const never = (): (() => void) => () => {};

/**
 * The whole dashboard. Draw it for `basePath` and every path below that, and it finds the page itself.
 *
 * @example
 * import '@ambit/dashboard/styles.css';
 *
 * <Dashboard basePath="/admin" apiPath="/api/ambit" />
 */
export function Dashboard<Project>(props: DashboardProps<Project>): ReactNode {
  const { basePath = '', apiPath = '/api', slots = noSlots } = props;
  // Every page is drawn from the API's answers, so a server has nothing to render.
  const inBrowser = useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
  if (!inBrowser) return null;
  mountAt({ basePath, apiPath });
  // From here on, resources are known only by their descriptions.
  return <Screens slots={slots as Slots} />;
}

function Screens({ slots }: { slots: Slots }): ReactNode {
  const extensions = useMemo(() => extensionsWith(slots), [slots]);
  const routes = useMemo(() => routesWith(slots.pages ?? []), [slots]);
  return (
    <Root>
      <ApiProvider>
        <SlotsContext value={slots}>
          <ExtensionsContext value={extensions}>
            <SiteProvider>
              <CurrentPage routes={routes} />
            </SiteProvider>
          </ExtensionsContext>
        </SlotsContext>
      </ApiProvider>
      <Toaster />
      <Announcer />
    </Root>
  );
}

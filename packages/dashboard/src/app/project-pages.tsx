import { type ReactNode, useContext } from 'react';
import { matchPath, ParamsContext } from '../routing/index.ts';
import { useViewer } from '../session/index.ts';
import { NotFound } from '../shell/index.ts';
import { type PageSlot, Slot } from '../slots/index.ts';
import { PageBody, PageHeader } from '../ui/index.ts';
import { entryRoutes, type Routes, routes } from './routes.ts';

/** Ambit's pages and the project's. It throws for a page that could never be opened. */
export function routesWith(pages: readonly PageSlot[]): Routes {
  const all = { ...routes };
  for (const page of pages) {
    const taken = Object.keys({ ...entryRoutes, ...all }).find((pattern) => matchPath(pattern, page.path));
    if (taken) throw new Error(`The page "${page.title}" needs another path: ${taken} is taken.`);
    all[page.path] = () => <ProjectPage {...page} />;
  }
  return all;
}

function ProjectPage({ title, shown, Page }: PageSlot): ReactNode {
  const params = useContext(ParamsContext);
  const viewer = useViewer();
  if (!(shown?.(viewer) ?? viewer.me !== null)) return <NotFound />;
  return (
    <>
      <PageHeader title={title} />
      <PageBody>
        <div>
          <Slot>
            <Page params={params} />
          </Slot>
        </div>
      </PageBody>
    </>
  );
}

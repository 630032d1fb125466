import { useStored, useViewer } from '../session/index.ts';
import { listPath } from './paths.ts';

/** A name for a list's query string. */
export interface SavedView {
  resource: string;
  name: string;
  query: string;
}

export function viewPath({ resource, query }: SavedView): string {
  return listPath(resource, query);
}

interface SavedViews {
  views: SavedView[];
  /** Replaces a view of the same name. */
  save: (view: SavedView) => void;
  remove: (view: SavedView) => void;
}

export function useSavedViews(): SavedViews {
  const { resources } = useViewer();
  const [stored = [], store] = useStored<SavedView>('views');
  const without = (view: SavedView): SavedView[] =>
    stored.filter(({ resource, name }) => resource !== view.resource || name !== view.name);
  return {
    views: stored.filter((view) => resources.some(({ name, can }) => name === view.resource && can.list)),
    save: (view) => store([...without(view), view]),
    remove: (view) => store(without(view)),
  };
}

import type { ResourceDescription } from '@ambit/permissions';
import { Bookmark, BookmarkPlus, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useSavedViews, viewPath } from '../resources/index.ts';
import {
  Button,
  Dialog,
  DialogFooter,
  Field,
  Input,
  Menu,
  MenuItem,
  MenuLink,
  MenuSeparator,
  toast,
  useAddress,
} from '../ui/index.ts';
import type { Column } from './columns.ts';

export function ViewsMenu({
  resource,
  columns,
}: {
  resource: ResourceDescription;
  columns: Column[];
}): ReactNode {
  const saved = useSavedViews();
  const [naming, setNaming] = useState(false);
  const params = new URLSearchParams(useAddress().params);
  params.set('columns', columns.map(({ name }) => name).join(','));
  const query = params.toString();
  const views = saved.views.filter((view) => view.resource === resource.name);
  const current = views.find((view) => view.query === query);

  function save(name: string): void {
    saved.save({ resource: resource.name, name, query });
    setNaming(false);
    toast('View saved');
  }

  const trigger = (
    <Button variant="ghost" size="small" aria-label={current ? `Views: ${current.name}` : 'Views'}>
      <Bookmark className={current && 'fill-current text-accent-ink'} />
      <span className="max-w-40 truncate max-sm:hidden">{current?.name ?? 'Views'}</span>
    </Button>
  );
  return (
    <>
      <Menu trigger={trigger}>
        {views.map((view) => (
          <MenuLink key={view.name} href={viewPath(view)}>
            <Bookmark className="text-muted" /> <span className="truncate">{view.name}</span>
          </MenuLink>
        ))}
        {views.length > 0 && <MenuSeparator />}
        {current ? (
          <MenuItem onSelect={() => saved.remove(current)}>
            <Trash2 /> Delete this view
          </MenuItem>
        ) : (
          <MenuItem onSelect={() => setNaming(true)}>
            <BookmarkPlus /> Save this view…
          </MenuItem>
        )}
      </Menu>
      {naming && <NameDialog onSave={save} onClose={() => setNaming(false)} />}
    </>
  );
}

function NameDialog({ onSave, onClose }: { onSave: (name: string) => void; onClose: () => void }): ReactNode {
  const [name, setName] = useState('');
  return (
    <Dialog
      title="Save this view"
      description="Its search, filters, order and columns are kept in this browser."
      onClose={onClose}
    >
      <form action={() => onSave(name.trim())} className="flex flex-col gap-4">
        <Field label="Name">
          <Input value={name} maxLength={60} onChange={(event) => setName(event.target.value)} />
        </Field>
        <DialogFooter>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" refusal={name.trim() ? undefined : 'Give it a name first.'}>
            Save view
          </Button>
        </DialogFooter>
      </form>
    </Dialog>
  );
}

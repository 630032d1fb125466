import { Command } from 'cmdk';
import { Bookmark, Plus, Search } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { newPath, newTitle, useSavedViews, viewPath } from '../resources/index.ts';
import { navigate } from '../routing/index.ts';
import { useViewer } from '../session/index.ts';
import type { Destination } from '../slots/index.ts';
import { confirmLeaving, Glyph, Modal, ModalTitle } from '../ui/index.ts';
import { useSections, WhenShown } from './sections.tsx';
import { useRowSearch } from './use-row-search.ts';

export function usePaletteShortcut(open: () => void): void {
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (event.key !== 'k' || !(event.metaKey || event.ctrlKey)) return;
      event.preventDefault();
      open();
    }
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, [open]);
}

function usePages(search: string): { title: string; items: Destination[] }[] {
  const creatable = useViewer().resources.filter(({ can }) => can.list && can.create);
  const groups = [
    { title: 'Go to', items: useSections().flatMap(({ items }) => items) },
    {
      title: 'Saved views',
      items: useSavedViews().views.map((view) => ({
        label: view.name,
        href: viewPath(view),
        icon: Bookmark,
      })),
    },
    {
      title: 'Create',
      items: creatable.map((resource) => ({
        label: newTitle(resource),
        href: newPath(resource.name),
        icon: Plus,
      })),
    },
  ];
  const needle = search.trim().toLowerCase();
  return groups.map(({ title, items }) => ({
    title,
    items: items.filter(({ label }) => label.toLowerCase().includes(needle)),
  }));
}

export function CommandPalette({ onClose }: { onClose: () => void }): ReactNode {
  const [search, setSearch] = useState('');
  const found = useRowSearch(search);
  const groups = [...usePages(search), ...found.groups].filter(({ items }) => items.length > 0);
  const status = found.searching ? 'Searching…' : (found.error ?? (groups.length === 0 && 'Nothing found'));

  function go(href: string): void {
    onClose();
    confirmLeaving(() => navigate(href));
  }

  return (
    <Modal onClose={onClose} className="inset-x-3 top-[6dvh] mx-auto max-w-xl rounded-xl sm:top-[14dvh]">
      <ModalTitle className="sr-only">Search</ModalTitle>
      <Command shouldFilter={false} vimBindings={false} loop label="Search everything">
        <div className="flex items-center gap-2.5 border-b px-4 text-muted">
          <Search />
          <Command.Input
            value={search}
            onValueChange={setSearch}
            placeholder="Search everything…"
            className="h-12 w-full text-base text-ink outline-none placeholder:text-muted max-sm:text-[16px]"
          />
        </div>
        <Command.List className="max-h-[min(24rem,60dvh)] scroll-py-8 overflow-y-auto px-2">
          {groups.map(({ title, items }) => (
            <Command.Group
              key={title}
              heading={<span className="block px-2 pt-1 pb-1 text-xs font-medium text-muted">{title}</span>}
              className="py-1.5"
            >
              {items.map((item) => (
                <WhenShown key={item.href} destination={item}>
                  <Command.Item
                    value={`${title} ${item.href}`}
                    className="menu-item"
                    onSelect={() => go(item.href)}
                  >
                    <Glyph icon={item.icon} label={item.label} />
                    <span className="truncate">{item.label}</span>
                  </Command.Item>
                </WhenShown>
              ))}
            </Command.Group>
          ))}
        </Command.List>
        <p role="status" className="px-4 py-3 text-muted empty:hidden">
          {status}
        </p>
      </Command>
    </Modal>
  );
}

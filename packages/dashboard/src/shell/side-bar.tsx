import { ChevronDown, Search } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link, usePath } from '../routing/index.ts';
import type { Destination } from '../slots/index.ts';
import { cx, Glyph, Input, Logo } from '../ui/index.ts';
import { type NavSection, useSections, WhenShown } from './sections.tsx';
import { TenantSwitcher } from './tenant-switcher.tsx';
import { useFolding } from './use-folding.ts';
import { UserMenu } from './user-menu.tsx';

interface SideBarProps {
  onSearch: () => void;
  onNavigate?: () => void;
}

export function SideBar({ onSearch, onNavigate }: SideBarProps): ReactNode {
  const sections = useSections();
  const path = usePath() ?? '';
  const [filter, setFilter] = useState('');
  const current = sections
    .flatMap(({ items }) => items.map(({ href }) => href))
    .filter((href) => path === href || path.startsWith(`${href}/`))
    .sort((a, b) => b.length - a.length)[0];
  const { isOpen, toggle } = useFolding(current);
  const words = filter.toLowerCase().split(/\s+/).filter(Boolean);
  const isFiltered = words.length > 0;

  return (
    <nav aria-label="Main" className="flex h-full flex-col">
      <div className="flex h-12 shrink-0 items-center px-4">
        <Logo />
      </div>
      <TenantSwitcher />
      <button
        type="button"
        onClick={onSearch}
        className="mx-2.5 flex h-8 shrink-0 items-center gap-2 rounded-md border bg-surface px-2 text-muted shadow-control hover:text-ink"
      >
        <Search /> Search
        <kbd className="ml-auto font-sans text-xs max-md:hidden">
          {/Mac/.test(navigator.userAgent) ? '⌘K' : 'Ctrl K'}
        </kbd>
      </button>
      {(isFiltered || sections.some(({ startsFolded }) => startsFolded)) && (
        <div className="mx-2.5 mt-2 shrink-0">
          <Input
            type="search"
            aria-label="Filter the menu"
            placeholder="Filter the menu"
            value={filter}
            onChange={(event) => setFilter(event.target.value)}
          />
        </div>
      )}
      <div data-scrolls className="group/menu flex flex-1 flex-col overflow-y-auto p-2.5">
        {sections.map((section) => {
          const { title, startsFolded } = section;
          const items = matching(section, words);
          const open = isFiltered || isOpen(section);
          return (
            <div
              key={title}
              className={cx('not-has-[a]:hidden', open || !startsFolded ? 'mb-2.5' : 'mb-0.5')}
            >
              {title && (
                <button
                  type="button"
                  aria-expanded={open}
                  disabled={isFiltered}
                  onClick={() => toggle(section)}
                  className="group flex h-6 w-full items-center gap-1 rounded-md px-2 text-xs font-medium text-muted hover:text-ink"
                >
                  <span className="truncate">{title}</span>
                  <ChevronDown className="size-3! -rotate-90 group-aria-expanded:rotate-0" />
                  {startsFolded && <span className="ml-auto font-normal tabular-nums">{items.length}</span>}
                </button>
              )}
              <ul hidden={!open} aria-label={title || undefined} className="flex flex-col gap-px">
                {items.map((item) => (
                  <WhenShown key={item.href} destination={item}>
                    <Line destination={item} current={item.href === current} onClick={onNavigate} />
                  </WhenShown>
                ))}
              </ul>
            </div>
          );
        })}
        {isFiltered && <p className="px-2 text-muted group-has-[a]/menu:hidden">Nothing has that name.</p>}
      </div>
      <div className="flex h-12 shrink-0 flex-col justify-center border-t px-2.5">
        <UserMenu />
      </div>
    </nav>
  );
}

function matching({ title, items }: NavSection, words: string[]): Destination[] {
  return items.filter(({ label }) => words.every((word) => `${title} ${label}`.toLowerCase().includes(word)));
}

interface LineProps {
  destination: Destination;
  current: boolean;
  onClick?: () => void;
}

function reveal(link: HTMLElement | null): void {
  // `scrollIntoView` would also move the point from which Tab starts.
  const list = link?.closest('[data-scrolls]');
  const below = link && list ? link.getBoundingClientRect().bottom - list.getBoundingClientRect().bottom : 0;
  if (below > 0) list?.scrollBy({ top: below + 10 });
}

function Line({ destination: { href, label, icon, Detail }, current, onClick }: LineProps): ReactNode {
  return (
    <li>
      <Link
        href={href}
        onClick={onClick}
        ref={current ? reveal : undefined}
        aria-current={current ? 'page' : undefined}
        className={cx(
          'flex h-9 items-center gap-2 rounded-md px-2 hover:bg-hover md:h-7',
          current && 'bg-hover font-medium',
        )}
      >
        <Glyph icon={icon} label={label} className={current ? 'text-accent-ink' : 'text-muted'} />
        <span className="flex-1 truncate">{label}</span>
        {Detail && <Detail />}
      </Link>
    </li>
  );
}

import { Command } from 'cmdk';
import { Check, Search } from 'lucide-react';
import { type ReactNode, type UIEvent, useState } from 'react';

export interface Option {
  id: string | number | bigint;
  label: string;
  detail?: string;
}

/** Where a list's options come from. The source searches; the list only draws. */
export interface OptionSource<T extends Option = Option> {
  options: readonly T[];
  search: string;
  onSearch: (search: string) => void;
  loading?: boolean;
  error?: string;
  /** Present while there are further pages. */
  loadMore?: () => void;
}

interface OptionListProps<T extends Option> {
  label: string;
  source: OptionSource<T>;
  selected?: readonly Option[];
  onPick: (option: T) => void;
}

function sameOption(a: Option, b: Option): boolean {
  return String(a.id) === String(b.id);
}

export function toggleOption<T extends Option>(selected: readonly T[], option: T): T[] {
  const others = selected.filter((each) => !sameOption(each, option));
  return others.length < selected.length ? others : [...selected, option];
}

export function OptionList<T extends Option>({
  label,
  source,
  selected = [],
  onPick,
}: OptionListProps<T>): ReactNode {
  const { options, loading, error, loadMore } = source;
  const status = error ?? (options.length > 0 ? undefined : loading ? 'Loading…' : 'Nothing to choose');

  const [highlighted, setHighlighted] = useState('');
  // When a page arrives, its first option takes over from the "Show more" that stood in its place.
  const arrived = highlighted.startsWith('more:')
    ? options[Number(highlighted.slice('more:'.length))]
    : undefined;

  function loadNearEnd({ currentTarget: list }: UIEvent<HTMLElement>): void {
    if (list.scrollHeight - list.scrollTop - list.clientHeight < 64) loadMore?.();
  }

  return (
    <Command
      value={arrived ? `option:${arrived.id}` : highlighted}
      onValueChange={setHighlighted}
      shouldFilter={false}
      label={`Search ${label}`}
    >
      <div className="flex items-center gap-2 border-b px-3 text-muted">
        <Search />
        <Command.Input
          autoFocus
          value={source.search}
          onValueChange={source.onSearch}
          placeholder="Search…"
          className="h-9 w-full text-ink outline-none placeholder:text-muted max-sm:text-[16px]"
        />
      </div>
      <Command.List
        label={label}
        aria-busy={loading}
        onScroll={loadNearEnd}
        className="max-h-64 scroll-py-1 overflow-y-auto p-1"
      >
        {options.map((option) => {
          const chosen = selected.some((each) => sameOption(each, option));
          return (
            <Command.Item
              key={option.id}
              value={`option:${option.id}`}
              aria-checked={chosen}
              className="menu-item"
              onSelect={() => onPick(option)}
            >
              <span className="truncate">{option.label}</span>
              {option.detail && <span className="truncate text-xs text-muted">{option.detail}</span>}
              {chosen && <Check className="ml-auto text-accent-ink" />}
            </Command.Item>
          );
        })}
        {loadMore && (
          <Command.Item value={`more:${options.length}`} className="menu-item text-muted" onSelect={loadMore}>
            Show more
          </Command.Item>
        )}
      </Command.List>
      <p role="status" className="px-3 pt-1 pb-3 text-muted empty:hidden">
        {status}
      </p>
    </Command>
  );
}

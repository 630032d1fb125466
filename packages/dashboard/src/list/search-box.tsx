import { Search } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { Input, useAddress } from '../ui/index.ts';

/** Writes `?q=` when typing pauses. Pressing `/` anywhere on the page comes here. */
export function SearchBox({ label, search }: { label: string; search: string }): ReactNode {
  const { update } = useAddress();
  const input = useRef<HTMLInputElement>(null);
  // What was typed and has not reached the address yet.
  const [typed, setTyped] = useState<string>();
  if (typed === search) setTyped(undefined);

  useEffect(() => {
    if (typed === undefined) return;
    const timer = setTimeout(() => update({ q: typed }, search ? 'replace' : 'push'), 200);
    return () => clearTimeout(timer);
  }, [typed, search, update]);

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (
        event.key !== '/' ||
        document.activeElement?.closest('input:not([type=checkbox]), textarea, [role=dialog]')
      )
        return;
      event.preventDefault();
      input.current?.focus();
    }
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);

  return (
    <div className="relative min-w-0 flex-1 sm:w-56 sm:flex-none">
      <Search className="pointer-events-none absolute top-1.5 left-2 text-muted" />
      <Input
        ref={input}
        type="search"
        aria-label={label}
        placeholder="Search…"
        className="min-h-7 pl-7.5"
        value={typed ?? search}
        onChange={(event) => setTyped(event.target.value)}
      />
    </div>
  );
}

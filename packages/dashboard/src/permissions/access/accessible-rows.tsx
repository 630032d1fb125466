import { type ReactNode, useState } from 'react';
import { trpc } from '../../api/index.ts';
import { Input, inSentence, Loaded, ShowMore, useDebounced } from '../../ui/index.ts';
import { ActionLinks } from '../action-links.tsx';
import type { Subject, Target } from '../answers.ts';
import { Line, Lines, NoLines } from '../lines.tsx';
import { RowName } from '../names.tsx';
import { pagesOf, searched } from '../paging.ts';
import { whyPath } from '../paths.ts';
import { visitor } from '../row-combobox.tsx';

/** Explanations are about one person, so a group has none. */
export function whyFor(of: Subject, target: Target): ((action: string) => string) | undefined {
  const person = of === 'public' ? visitor.id : typeof of === 'object' && 'user' in of ? of.user : undefined;
  return person === undefined ? undefined : (action) => whyPath(target, action, person);
}

export function AccessibleRows({ of, type, title }: { of: Subject; type: string; title: string }): ReactNode {
  const [typed, setTyped] = useState('');
  const search = useDebounced(typed) || undefined;
  const query = trpc.permissions.reachedRows.useInfiniteQuery({ of, type, search, limit: 10 }, searched);
  const pages = pagesOf(query);
  return (
    <div className="flex flex-col gap-3">
      <Input
        type="search"
        aria-label={`Search these ${inSentence(title)}`}
        placeholder="Search…"
        className="sm:w-56"
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
      />
      <Loaded query={pages}>
        {(rows) =>
          rows.length === 0 ? (
            <NoLines>Nothing matches.</NoLines>
          ) : (
            <Lines label={title} busy={pages.stale} wideHeads>
              {rows.map(({ row, actions }) => (
                <Line key={row.id} head={<RowName row={row} />}>
                  <ActionLinks actions={actions} why={whyFor(of, row)} />
                </Line>
              ))}
            </Lines>
          )
        }
      </Loaded>
      <ShowMore pages={pages} />
    </div>
  );
}

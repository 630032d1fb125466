import { Clock, type LucideIcon, Minus, Plus, Scale } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Inputs, trpc } from '../../api/index.ts';
import { cx, formatTime, Loaded, ShowMore, Time, type Tone, tones } from '../../ui/index.ts';
import type { GrantEvent } from '../answers.ts';
import { NoLines } from '../lines.tsx';
import { InitiatorName, SubjectName, TargetName } from '../names.tsx';
import { pagesOf, searched } from '../paging.ts';
import { useType } from '../use-types.ts';
import { listed, lowered } from '../words.ts';

interface Look {
  title: string;
  verb: string;
  /** Leads to the subject. */
  link: string;
  icon: LucideIcon;
  tone: Tone;
}

export const events: Record<GrantEvent['event'], Look> = {
  granted: { title: 'Granted', verb: 'granted', link: 'to', icon: Plus, tone: 'success' },
  changed: { title: 'End changed', verb: 'changed the end of', link: 'for', icon: Clock, tone: 'neutral' },
  revoked: { title: 'Revoked', verb: 'revoked', link: 'from', icon: Minus, tone: 'danger' },
  roleDefined: { title: 'Role defined', verb: 'defined the role', link: '', icon: Scale, tone: 'accent' },
  roleRemoved: {
    title: 'Role removed',
    verb: 'removed the run-time role',
    link: '',
    icon: Scale,
    tone: 'danger',
  },
};

interface HistoryListProps {
  filter: Omit<Inputs['permissions']['history'], 'cursor'>;
  empty: string;
}

export function HistoryList({ filter, empty }: HistoryListProps): ReactNode {
  const query = trpc.permissions.history.useInfiniteQuery(filter, searched);
  const pages = pagesOf(query);
  return (
    <div>
      <Loaded query={pages}>
        {(entries) =>
          entries.length === 0 ? (
            <NoLines>{empty}</NoLines>
          ) : (
            <ol aria-label="Grant history" aria-busy={pages.stale} className="flex flex-col gap-4">
              {entries.map((entry) => (
                <Entry key={entry.id} entry={entry} namesTarget={(filter.id ?? null) === null} />
              ))}
            </ol>
          )
        }
      </Loaded>
      <ShowMore pages={pages} />
    </div>
  );
}

function endWords({ event, until, includes }: GrantEvent): string {
  if (event === 'roleDefined') return `, to include ${listed(includes?.map(lowered) ?? []) || 'nothing'}`;
  if (event === 'changed') return `, to ${until ? formatTime(until) : 'never'}`;
  return event === 'granted' && until ? `, until ${formatTime(until)}` : '';
}

function Entry({ entry, namesTarget }: { entry: GrantEvent; namesTarget: boolean }): ReactNode {
  const { verb, link, icon: Icon, tone } = events[entry.event];
  const roleType = useType(entry.roleType ?? '');
  return (
    <li className="flex gap-3">
      <span className={cx('grid size-6 shrink-0 place-items-center rounded-full', tones[tone])}>
        <Icon className="size-3.5!" />
      </span>
      <div className="flex min-w-0 flex-1 gap-x-4 pt-0.5 max-md:flex-col">
        <div className="min-w-0 flex-1 wrap-anywhere">
          <p>
            <InitiatorName by={entry.by} /> {verb}{' '}
            <span className="font-medium">{lowered(entry.permission)}</span>
            {entry.roleType && ` for ${lowered(roleType?.pluralTitle ?? entry.roleType)}`}
            {namesTarget && (
              <>
                {' '}
                on <TargetName target={entry.on} inSentence />
              </>
            )}
            {entry.to && (
              <>
                {' '}
                {link} <SubjectName subject={entry.to} inSentence />
              </>
            )}
            {endWords(entry)}
          </p>
          <q className="text-muted">{entry.reason}</q>
        </div>
        <span className="text-xs/5 text-muted">
          <Time value={entry.at} />
        </span>
      </div>
    </li>
  );
}

import { Check, CheckCheck, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Outputs, trpc } from '../api/index.ts';
import { paged, pagesOf } from '../permissions/index.ts';
import { labelOf, rowPath } from '../resources/index.ts';
import { Link } from '../routing/index.ts';
import { Button, Checkbox, cx, EmptyState, Loaded, ShowMore, Time, toast, useAddress } from '../ui/index.ts';
import { pollMs } from './destinations.tsx';

type Notice = Outputs['notifications']['inbox']['list']['rows'][number];

export function Notices(): ReactNode {
  const { params, update } = useAddress();
  const unread = params.has('unread');
  const { inbox } = trpc.notifications;
  const query = inbox.list.useInfiniteQuery({ unread }, { ...paged, refetchInterval: pollMs });
  const notices = pagesOf(query);
  const count = inbox.unread.useQuery().data;
  const mark = inbox.mark.useMutation({ onError: ({ message }) => toast(message, 'danger') });

  return (
    <div className="flex flex-col gap-3">
      <div className="flex min-h-7 items-center justify-between gap-3">
        <Checkbox
          label="Unread only"
          checked={unread}
          onChange={({ target }) => update({ unread: target.checked ? '1' : null })}
        />
        <Button
          size="small"
          refusal={count ? undefined : 'Nothing is unread.'}
          onClick={() => mark.mutate({})}
        >
          <CheckCheck /> Mark all as read
        </Button>
      </div>
      <Loaded query={notices}>
        {(rows) =>
          rows.length === 0 ? (
            <EmptyState title={unread ? 'You have read everything' : 'No notices yet'}>
              Choose Subscribe on a row or a list, and hear when someone else changes it.
            </EmptyState>
          ) : (
            <ul aria-label="Notices" className="divide-y rounded-lg border">
              {rows.map((notice) => (
                <NoticeItem
                  key={notice.id}
                  notice={notice}
                  onMark={(read) => mark.mutate({ ids: [notice.id], read })}
                />
              ))}
            </ul>
          )
        }
      </Loaded>
      <ShowMore pages={notices} />
    </div>
  );
}

function NoticeItem({ notice, onMark }: { notice: Notice; onMark: (read: boolean) => void }): ReactNode {
  const { headline, lines, others, read, at } = notice;
  const only = lines.length === 1 ? lines[0] : undefined;
  const linked = (
    { resource, id, kind }: Notice['lines'][number],
    text: string,
    className: string,
  ): ReactNode =>
    kind === 'delete' ? (
      text
    ) : (
      <Link href={rowPath(resource, id)} className={className} onClick={() => read || onMark(true)}>
        {text}
      </Link>
    );

  return (
    <li className="flex gap-2.5 py-2.5 pr-2 pl-3">
      <span className={cx('mt-1.5 size-2 shrink-0 rounded-full', !read && 'bg-accent')} />
      <div className="min-w-0 flex-1 wrap-anywhere">
        <p className={cx(!read && 'font-semibold')}>
          {!read && <span className="sr-only">Unread: </span>}
          {only ? linked(only, headline, 'hover:underline') : headline}
        </p>
        {!only && (
          <ul className="my-1 flex flex-col gap-0.5">
            {lines.map((line) => (
              <li key={`${line.resource} ${line.id}`} className="flex flex-wrap gap-x-2">
                {linked(line, labelOf(line), 'link')}
                <span className="text-muted">{line.what}</span>
              </li>
            ))}
            {others > 0 && <li className="text-muted">And {others} more</li>}
          </ul>
        )}
        <p className="text-muted">
          {only?.kind === 'update' && `${only.what} · `}
          <Time value={at} />
        </p>
      </div>
      <Button
        variant="ghost"
        size="icon"
        aria-label={read ? 'Mark as unread' : 'Mark as read'}
        title={read ? 'Mark as unread' : 'Mark as read'}
        onClick={() => onMark(!read)}
      >
        {read ? <Undo2 /> : <Check />}
      </Button>
    </li>
  );
}

import { type ReactNode, useRef, useState } from 'react';
import { type Inputs, trpc } from '../../api/index.ts';
import { Badge, Button, formatTime, humanize, Loaded, ShowMore, Time } from '../../ui/index.ts';
import type { Grant } from '../answers.ts';
import { Line, Lines, NoLines } from '../lines.tsx';
import { InitiatorName, SubjectLine, TargetName } from '../names.tsx';
import { paged, pagesOf } from '../paging.ts';
import { useType, useTypes } from '../use-types.ts';
import { lowered, subjectWords } from '../words.ts';
import { RevokeDialog } from './revoke-dialog.tsx';

interface GrantListProps {
  filter: Omit<Inputs['permissions']['grants'], 'cursor'>;
  empty: string;
}

/** A line leaves out what the filter has settled: its target, or its subject. */
export function GrantList({ filter, empty }: GrantListProps): ReactNode {
  const query = trpc.permissions.grants.useInfiniteQuery(filter, paged);
  const pages = pagesOf(query);
  const types = useTypes().data;
  const [revoking, setRevoking] = useState<Grant>();
  const frame = useRef<HTMLDivElement>(null);
  const namesTarget = !filter.to && (filter.id ?? null) === null;

  const line = (grant: Grant): ReactNode => (
    <Line
      key={grant.id}
      head={filter.to ? <TargetLine target={grant.on} /> : <SubjectLine subject={grant.to} />}
      tool={
        <Button
          size="small"
          variant="ghost"
          aria-label={`Revoke ${lowered(grant.permission)} from ${subjectWords(grant.to, types)}`}
          onClick={() => setRevoking(grant)}
        >
          Revoke
        </Button>
      }
    >
      <p className="flex flex-wrap items-center gap-x-1.5 gap-y-1">
        <Badge tone={grant.ended ? 'neutral' : 'accent'}>{humanize(grant.permission)}</Badge>
        {namesTarget && (
          <span>
            on <TargetName target={grant.on} inSentence />
          </span>
        )}
        {grant.until && (
          <span className={grant.ended ? 'text-warning' : undefined}>
            {grant.ended ? 'ended' : 'until'} {formatTime(grant.until)}
          </span>
        )}
      </p>
      <p className="text-muted">
        <q>{grant.reason}</q>{' '}
        <span className="text-xs [&_span]:font-normal [&_span]:text-muted">
          – <InitiatorName by={grant.by} />, <Time value={grant.at} />
        </span>
      </p>
    </Line>
  );

  return (
    <div ref={frame} tabIndex={-1} className="outline-none">
      <Loaded query={pages}>
        {(grants) =>
          grants.length === 0 ? <NoLines>{empty}</NoLines> : <Lines label="Grants">{grants.map(line)}</Lines>
        }
      </Loaded>
      <ShowMore pages={pages} />
      {revoking && (
        <RevokeDialog
          grant={revoking}
          onClose={() => setRevoking(undefined)}
          // The dialog gives the focus back to a button that is about to go.
          onRevoked={() => setTimeout(() => frame.current?.focus(), 50)}
        />
      )}
    </div>
  );
}

function TargetLine({ target }: { target: Grant['on'] }): ReactNode {
  const title = useType(target.type)?.title;
  return (
    <span>
      <TargetName target={target} />{' '}
      {target.id !== null && <span className="ml-1 text-xs text-muted">{title}</span>}
    </span>
  );
}

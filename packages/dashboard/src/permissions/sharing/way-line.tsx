import type { ReactNode } from 'react';
import { useDescription } from '../../session/index.ts';
import { Badge, humanize } from '../../ui/index.ts';
import type { Way } from '../answers.ts';
import { RowName, SubjectName, TargetName } from '../names.tsx';
import { useType } from '../use-types.ts';
import { lowered } from '../words.ts';

type WayOf<Kind> = Extract<Way, { kind: Kind }>;

function Tagged({
  tag,
  stored,
  children,
}: {
  tag: string;
  stored?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <p className="flex gap-2">
      <span className="flex w-20 shrink-0 items-start">
        <Badge tone={stored ? 'accent' : 'neutral'}>{tag}</Badge>
      </span>
      <span className="min-w-0">{children}</span>
    </p>
  );
}

/** One way in which someone has access to a row of `type`. */
export function WayLine({ way, type }: { way: Way; type: string }): ReactNode {
  switch (way.kind) {
    case 'superuser':
      return <Tagged tag="Superuser">Passes every permission</Tagged>;
    case 'rule':
      return <Tagged tag="Rule">{way.text}</Tagged>;
    case 'holder':
      return <Holder way={way} type={type} />;
    case 'inherited':
      return <Inherited way={way} />;
    case 'grant':
      return (
        <Tagged tag={way.to.kind === 'user' ? 'Direct' : 'Group'} stored>
          {humanize(way.permission)}
          {way.typeWide && (
            <>
              {' '}
              on <TargetName target={{ type, id: null, label: null }} inSentence />
            </>
          )}
          {way.to.kind !== 'user' && (
            <>
              , granted to <SubjectName subject={way.to} inSentence />
            </>
          )}
        </Tagged>
      );
  }
}

function Holder({ way: { role, field }, type }: { way: WayOf<'holder'>; type: string }): ReactNode {
  const title = useDescription(type).data?.fields.find(({ name }) => name === field)?.title;
  return (
    <Tagged tag={field ? 'Field' : 'Linked'}>
      {field ? humanize(role) : `Listed on it as ${lowered(role)}`}
      {field && `, by being named in “${title ?? humanize(field)}”`}
    </Tagged>
  );
}

function Inherited({ way }: { way: WayOf<'inherited'> }): ReactNode {
  const type = useType(way.type);
  const isAction = type?.actions.includes(way.permission);
  return (
    <Tagged tag="Inherited">
      {isAction || !type ? 'From' : `${humanize(way.permission)} of`}{' '}
      {way.row ? <RowName row={way.row} /> : `a hidden ${lowered(type?.title ?? way.type)}`}
    </Tagged>
  );
}

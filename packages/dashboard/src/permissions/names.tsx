import { EyeOff, Globe, Link2, type LucideIcon, Users } from 'lucide-react';
import type { ReactNode } from 'react';
import { Avatar, humanize } from '../ui/index.ts';
import { RowLink } from '../values/index.ts';
import type { Grant, NamedRow, NamedSubject } from './answers.ts';
import { useType, useTypes } from './use-types.ts';
import { holdersWords, lowered, subjectWords, wholeTypeWords } from './words.ts';

export function RowName({ row }: { row: NamedRow }): ReactNode {
  return (
    <span className="font-medium text-ink">
      <RowLink resource={row.type} target={row} />
    </span>
  );
}

/** `inSentence` lowers the first of our own words, and never a name. */
export function SubjectName({
  subject,
  inSentence,
}: {
  subject: NamedSubject;
  inSentence?: boolean;
}): ReactNode {
  const types = useTypes().data;
  const cased = (words: string): string =>
    inSentence ? words.charAt(0).toLowerCase() + words.slice(1) : words;
  if (!('row' in subject) || !subject.row) return cased(subjectWords(subject, types));
  if (subject.kind === 'user') {
    return (
      <>
        {subject.link && cased('A link made by ')}
        <RowName row={subject.row} />
      </>
    );
  }
  const type = types?.find(({ name }) => name === subject.type);
  return (
    <>
      {cased(holdersWords(subject.permission, type))} <RowName row={subject.row} />
    </>
  );
}

function RoundIcon({ icon: Icon }: { icon: LucideIcon }): ReactNode {
  return (
    <span className="grid size-6 shrink-0 place-items-center rounded-full bg-hover text-muted">
      <Icon className="size-3.5!" />
    </span>
  );
}

export function SubjectLine({ subject }: { subject: NamedSubject }): ReactNode {
  const isLink = subject.kind === 'user' && subject.link;
  const person = subject.kind === 'user' && !isLink && subject.row;
  const icon = isLink ? Link2 : subject.kind === 'user' ? EyeOff : subject.kind === 'public' ? Globe : Users;
  return (
    <span className="flex items-center gap-2">
      {person ? <Avatar name={person.label} /> : <RoundIcon icon={icon} />}
      <span className="min-w-0 wrap-anywhere">
        <SubjectName subject={subject} />
      </span>
    </span>
  );
}

export function TargetName({ target, inSentence }: { target: Grant['on']; inSentence?: boolean }): ReactNode {
  const type = useType(target.type);
  const { id, label } = target;
  if (id !== null && label !== null) return <RowName row={{ type: target.type, id, label }} />;
  if (id !== null)
    return `${inSentence ? 'a' : 'A'} deleted or nameless ${lowered(type?.title ?? target.type)}`;
  const words = type ? wholeTypeWords(type) : humanize(target.type);
  return <span className="font-medium text-ink">{inSentence ? words.replace(/^All /, 'all ') : words}</span>;
}

export function InitiatorName({ by }: { by: Grant['by'] }): ReactNode {
  if (by === 'system') return 'The system';
  return by ? <RowName row={by} /> : 'Someone';
}

import { ArrowDown, Ban, Check, ChevronRight, CircleHelp, KeyRound, type LucideIcon, X } from 'lucide-react';
import { createContext, type ReactNode, useContext, useState } from 'react';
import { cx, formatTime, humanize, inSentence } from '../../ui/index.ts';
import type { Claim, NamedRow } from '../answers.ts';
import { RowName, SubjectName } from '../names.tsx';
import { type Path, type Step, spokenOf } from './steps.ts';

export const Who = createContext<'You' | 'They'>('They');

export const weights = {
  for: { icon: Check, words: 'In favour', colours: 'bg-success-soft text-success' },
  against: { icon: X, words: 'Against', colours: 'bg-danger-soft text-danger' },
  open: { icon: CircleHelp, words: 'Depends on the request', colours: 'bg-warning-soft text-warning' },
};

/** With `folded`, the reasons behind the first step that decides wait for a click. */
export function PathView({
  path: { steps, fork },
  folded = false,
}: {
  path: Path;
  folded?: boolean;
}): ReactNode {
  const [open, setOpen] = useState(false);
  const decisive = steps.findIndex(({ claim }) => claim.because.length > 0 && claim.outcome === 'no');
  const foldsAt = folded && (decisive < steps.length - 1 || fork) ? decisive : -1;
  const isFolded = foldsAt >= 0 && !open;
  const shown = isFolded ? steps.slice(0, foldsAt + 1) : steps;
  const toggle = (
    <button
      type="button"
      aria-expanded={open}
      onClick={() => setOpen(!open)}
      className="inline-flex h-6 items-center rounded text-xs font-medium whitespace-nowrap text-accent-ink hover:underline"
    >
      Why not? <ChevronRight className={cx('size-3.5! transition-transform', open && 'rotate-90')} />
    </button>
  );
  const forked = fork && !isFolded;
  return (
    <ol>
      {shown.map((step, index) => (
        <StepView
          // biome-ignore lint/suspicious/noArrayIndexKey: a path never changes its order
          key={index}
          step={step}
          opens={index === 0}
          continues={index < shown.length - 1 || Boolean(forked)}
        >
          {index === foldsAt && toggle}
        </StepView>
      ))}
      {forked && <Fork fork={fork} />}
    </ol>
  );
}

const rail = 'before:absolute before:left-3 before:w-px before:-translate-x-1/2 before:bg-line-strong';

function iconOf({ claim: { kind, outcome, grant }, weight }: Step): LucideIcon {
  if (grant) return KeyRound;
  if (kind === 'deny' && outcome === 'no') return Ban;
  // A cross beside something that is so would be read as "not so".
  return weight === 'against' && outcome === 'yes' ? ArrowDown : weights[weight].icon;
}

interface StepViewProps {
  step: Step;
  opens: boolean;
  continues: boolean;
  children: ReactNode;
}

function StepView({ step, opens, continues, children }: StepViewProps): ReactNode {
  const { claim, weight } = step;
  const { words, colours } = weights[weight];
  const Icon = iconOf(step);
  const text = spokenOf(claim.text, useContext(Who));
  const link = !opens && <span className="text-muted">{step.link} </span>;
  return (
    <li className={cx('relative flex gap-3', continues && [rail, 'pb-4 before:top-6 before:bottom-0'])}>
      <span
        className={cx(
          'grid size-6 shrink-0 place-items-center rounded-full',
          claim.grant ? 'bg-accent text-on-accent' : colours,
        )}
      >
        <Icon className="size-3.5! stroke-2!" />
        <span className="sr-only">{words}: </span>
      </span>
      {claim.grant ? (
        <GrantCard grant={claim.grant}>{link}</GrantCard>
      ) : (
        <p className="min-w-0 text-base/6 wrap-anywhere">
          {link}
          <span className="mr-1">{link ? inSentence(text) : text}</span>{' '}
          {claim.row && <RowChip row={claim.row} />} {children}
        </p>
      )}
    </li>
  );
}

function RowChip({ row }: { row: NamedRow }): ReactNode {
  return (
    <span className="mr-1 inline-block rounded-md border bg-subtle px-1.5 text-sm">
      <RowName row={row} />
    </span>
  );
}

function GrantCard({
  grant,
  children,
}: {
  grant: NonNullable<Claim['grant']>;
  children: ReactNode;
}): ReactNode {
  const { permission, typeWide, to, until } = grant;
  return (
    <div className="-mt-1.5 min-w-0 rounded-lg border border-accent/25 bg-accent-soft px-3 py-1.5 wrap-anywhere">
      <p className="text-base/6">
        {children}
        <strong className="font-semibold">{humanize(permission)}</strong> was granted to{' '}
        {to ? <SubjectName subject={to} inSentence /> : 'a group that you may not see'}
      </p>
      <p className="text-xs text-muted">
        {typeWide ? 'On all of its type' : 'Directly on it'},{' '}
        {until ? `until ${formatTime(until)}` : 'with no end'}
      </p>
    </div>
  );
}

const headings = {
  any: { true: 'Any one of these is enough', false: 'None of these ways is open' },
  all: { true: 'All of these are so', false: 'Each of these is needed' },
};

function Fork({ fork: { joint, holds, paths } }: { fork: NonNullable<Path['fork']> }): ReactNode {
  return (
    <li>
      <p className="relative flex items-start gap-3 pb-3 text-xs/6 font-medium text-muted before:absolute before:top-3 before:bottom-0 before:left-3 before:w-px before:-translate-x-1/2 before:bg-line-strong">
        <span className="relative m-2 size-2 shrink-0 rounded-full border border-line-strong bg-surface" />
        {headings[joint][`${holds}`]}
      </p>
      <ul>
        {paths.map((path, index) => (
          <li
            // biome-ignore lint/suspicious/noArrayIndexKey: a fork never changes its order
            key={index}
            className={cx(
              rail,
              'relative pb-3 pl-7 before:inset-y-0 last:pb-0 last:before:hidden sm:pl-9',
              'after:absolute after:top-0 after:left-[11.5px] after:h-3 after:w-3 after:rounded-bl-lg after:border-b after:border-l after:border-line-strong sm:after:w-5',
            )}
          >
            <PathView path={path} folded={!holds} />
          </li>
        ))}
      </ul>
    </li>
  );
}

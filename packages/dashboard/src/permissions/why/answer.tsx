import { EyeOff, Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import { failureOf, type Inputs, type Outputs, trpc } from '../../api/index.ts';
import { labelOf } from '../../resources/index.ts';
import { cx, EmptyState, Loaded } from '../../ui/index.ts';
import { RowName } from '../names.tsx';
import { PathView, Who, weights } from './path-view.tsx';
import { pathOf, spokenOf } from './steps.ts';

const verdicts = { yes: weights.for, no: weights.against, conditional: weights.open };

export function Answer({ question }: { question: Inputs['permissions']['explain'] }): ReactNode {
  const query = trpc.permissions.explain.useQuery(question);
  if (query.error && failureOf(query.error).code === 'FORBIDDEN') {
    return (
      <EmptyState title="You may ask only about yourself here" icon={Lock}>
        Another person’s access is for those who may share the row.
      </EmptyState>
    );
  }
  return <Loaded query={query}>{(why) => <Explained why={why} />}</Loaded>;
}

function verdictWords({ about, explanation: { text } }: Outputs['permissions']['explain']): string {
  if (!about) return spokenOf(text, 'You');
  const name = 'row' in about && about.row ? labelOf(about.row) : 'A visitor';
  return text.replace('The person', () => name);
}

function Explained({ why }: { why: Outputs['permissions']['explain'] }): ReactNode {
  const { explanation } = why;
  const { outcome, row, because } = explanation;
  const { icon: Icon, colours } = verdicts[outcome];
  return (
    <article aria-label="Answer" className="overflow-hidden rounded-xl border shadow-control">
      <div role="status" className="flex items-center gap-3.5 border-b bg-subtle p-4 sm:px-5">
        <span
          className={cx(
            'grid size-10 shrink-0 place-items-center rounded-full ring-1 ring-current/20',
            colours,
          )}
        >
          <Icon className="size-5! stroke-2!" />
        </span>
        <div className="min-w-0 wrap-anywhere">
          <h2 className="text-lg/6 font-semibold">
            {verdictWords(why)}
            {outcome === 'conditional' && ', if the request is right'}
          </h2>
          {row && <RowName row={row} />}
        </div>
      </div>
      <div className="p-4 sm:px-7 sm:py-6">
        <Who value={why.about ? 'They' : 'You'}>
          <PathView path={pathOf(because)} />
        </Who>
      </div>
      {explanation.withheld && (
        <p className="flex gap-2 border-t px-4 py-3 text-muted sm:px-7">
          <EyeOff className="mx-1 mt-0.5" /> The rest of this path is for those who may share what lies along
          it.
        </p>
      )}
    </article>
  );
}

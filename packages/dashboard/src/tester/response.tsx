import type { ReactNode } from 'react';
import { Badge } from '../ui/index.ts';
import type { Outcome } from './call.ts';
import { CodeBlock } from './code-block.tsx';
import { toJson } from './json.ts';

export function Status({ outcome: { status, failure, ms } }: { outcome: Outcome }): ReactNode {
  return (
    <span className="inline-flex flex-wrap items-center gap-x-2 font-normal">
      <Badge tone={failure ? 'danger' : 'success'}>
        {status ? `${status} ${failure?.code ?? 'OK'}` : 'No answer'}
      </Badge>
      <span className="text-xs text-muted tabular-nums">{ms.toLocaleString()} ms</span>
    </span>
  );
}

export function Body({ label, outcome: { data, failure } }: { label: string; outcome: Outcome }): ReactNode {
  const { fields = {}, ...refusal } = failure ?? {};
  const shown = failure ? { ...refusal, ...(Object.keys(fields).length > 0 && { fields }) } : data;
  return <CodeBlock label={label} text={toJson(shown) || 'undefined'} />;
}

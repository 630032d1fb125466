import type { ReactNode } from 'react';
import type { Rule } from '../answers.ts';

export function RuleTree({ rule: { text, parts } }: { rule: Rule }): ReactNode {
  if (parts.length === 0) return <p className="py-0.5">{text}</p>;
  return (
    <div>
      <p className="py-0.5 font-medium text-muted">{text}:</p>
      <ul className="ml-1 border-l border-line-strong pl-3">
        {parts.map((part, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: a part has no identity, and holds no state
          <li key={index}>
            <RuleTree rule={part} />
          </li>
        ))}
      </ul>
    </div>
  );
}

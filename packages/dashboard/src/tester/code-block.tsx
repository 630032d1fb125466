import { Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, copy } from '../ui/index.ts';

export function CodeBlock({ label, text }: { label: string; text: string }): ReactNode {
  return (
    <div className="relative min-w-0">
      <section
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
        tabIndex={0}
        aria-label={label}
        className="max-h-80 overflow-y-auto rounded-lg border bg-subtle -outline-offset-2"
      >
        <pre className="py-3 pr-11 pl-3 font-mono text-xs/5 whitespace-pre-wrap wrap-anywhere">{text}</pre>
      </section>
      <Button
        variant="ghost"
        size="icon"
        aria-label={`Copy: ${label}`}
        className="absolute top-2 right-3"
        onClick={() => copy(text)}
      >
        <Copy />
      </Button>
    </div>
  );
}

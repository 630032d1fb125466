import { CircleAlert, CircleCheck, X } from 'lucide-react';
import { type ReactNode, useSyncExternalStore } from 'react';
import { Button } from './button.tsx';
import { createStore } from './store.ts';

interface Toast {
  id: number;
  text: string;
  tone: 'success' | 'danger';
}

const toasts = createStore<Toast[]>([]);
let lastId = 0;

function dismiss(id: number): void {
  toasts.set(toasts.get().filter((each) => each.id !== id));
}

/** Good news goes away by itself; a failure waits to be read. */
export function toast(text: string, tone: Toast['tone'] = 'success'): void {
  const id = ++lastId;
  toasts.set([...toasts.get().slice(-2), { id, text, tone }]);
  if (tone === 'success') setTimeout(() => dismiss(id), 4000);
}

export function Toaster(): ReactNode {
  const shown = useSyncExternalStore(toasts.subscribe, toasts.get, toasts.get);
  return (
    <section
      aria-label="Messages"
      aria-live="polite"
      className="pointer-events-none fixed inset-x-4 bottom-4 z-60 flex flex-col items-end gap-2"
    >
      {shown.map(({ id, text, tone }) => (
        <div
          key={id}
          className="overlay pointer-events-auto flex max-w-sm items-center gap-2 py-1.5 pr-1.5 pl-3"
        >
          {tone === 'success' ? (
            <CircleCheck className="text-success" />
          ) : (
            <CircleAlert className="text-danger" />
          )}
          <span className="wrap-anywhere">{text}</span>
          <Button variant="ghost" size="icon" aria-label="Dismiss" onClick={() => dismiss(id)}>
            <X />
          </Button>
        </div>
      ))}
    </section>
  );
}

import { createContext, type ReactNode, useContext } from 'react';
import { ErrorBoundary } from '../ui/index.ts';
import type { ResourceSlots, Slots } from './types.ts';

export const SlotsContext = createContext<Slots>({});

/** A name such as "constructor" must not find what every object inherits. */
export function slotNamed<Value>(slots: Record<string, Value> | undefined, name: string): Value | undefined {
  return slots && Object.hasOwn(slots, name) ? slots[name] : undefined;
}

export function useResourceSlots(resource = ''): ResourceSlots {
  return slotNamed(useContext(SlotsContext).resources, resource) ?? {};
}

/** Holds a project's component: its styles are the project's own, and a fault in it stays in its place. */
export function Slot({ children }: { children: ReactNode }): ReactNode {
  return (
    <ErrorBoundary fallback={failure}>
      <span className="ambit-slot contents">{children}</span>
    </ErrorBoundary>
  );
}

function failure({ message }: Error): ReactNode {
  return <span className="text-danger">This part failed: {message}</span>;
}

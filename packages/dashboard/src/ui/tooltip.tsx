import { Tooltip as Primitive } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { useOverlayContainer } from './root.tsx';

export function Tooltip({ text, children }: { text: string; children: ReactElement }): ReactNode {
  return (
    <Primitive.Provider delayDuration={300}>
      <Primitive.Root>
        <Primitive.Trigger asChild>{children}</Primitive.Trigger>
        <Primitive.Portal container={useOverlayContainer()}>
          <Primitive.Content
            sideOffset={6}
            collisionPadding={8}
            className="overlay max-w-72 px-2 py-1 text-xs"
          >
            {text}
          </Primitive.Content>
        </Primitive.Portal>
      </Primitive.Root>
    </Primitive.Provider>
  );
}

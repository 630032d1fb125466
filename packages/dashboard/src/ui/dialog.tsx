import { X } from 'lucide-react';
import { Dialog as Primitive } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { Button } from './button.tsx';
import { cx } from './classes.ts';
import { useOverlayContainer } from './root.tsx';

/** A menu is gone by the time that its dialog closes, so its button stands in for it. */
function findOpener(): Element | null {
  const button = document.activeElement?.closest('[role=menu]')?.getAttribute('aria-labelledby');
  return button ? document.getElementById(button) : document.activeElement;
}

interface ModalProps {
  onClose: () => void;
  className: string;
  children: ReactNode;
}

/** A bare modal layer, open while it is mounted. It gives the focus back to whatever opened it. */
export function Modal({ onClose, className, children }: ModalProps): ReactNode {
  const [opener] = useState(findOpener);
  const [typedIn, setTypedIn] = useState(false);
  return (
    <Primitive.Root open onOpenChange={onClose}>
      <Primitive.Portal container={useOverlayContainer()}>
        <Primitive.Overlay className="fixed inset-0 z-50 bg-scrim" />
        <Primitive.Content
          aria-describedby={undefined}
          className={cx('overlay fixed', className)}
          // A stray click outside must not throw away what was typed.
          onInteractOutside={(event) => typedIn && event.preventDefault()}
          onInput={(event) =>
            setTypedIn(typedIn || (event.target instanceof Element && event.target.closest('form') !== null))
          }
          onCloseAutoFocus={() => opener instanceof HTMLElement && opener.focus()}
        >
          {children}
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}

export const ModalTitle = Primitive.Title;

interface DialogProps {
  title: string;
  description?: ReactNode;
  wide?: boolean;
  onClose: () => void;
  children: ReactNode;
}

/** Open while it is mounted: `{open && <Dialog … />}`. So its state starts afresh each time. */
export function Dialog({ title, description, wide, onClose, children }: DialogProps): ReactNode {
  return (
    <Modal
      onClose={onClose}
      className={cx(
        'inset-x-3 top-[6dvh] mx-auto flex max-h-[88dvh] flex-col gap-4 overflow-y-auto rounded-xl p-5 sm:top-[12dvh] sm:max-h-[80dvh]',
        wide ? 'max-w-2xl' : 'max-w-md',
      )}
    >
      <div className="pr-8">
        <ModalTitle className="text-base font-semibold wrap-anywhere">{title}</ModalTitle>
        {description && <p className="mt-1 text-muted wrap-anywhere">{description}</p>}
      </div>
      {children}
      <Button
        variant="ghost"
        size="icon"
        aria-label="Close"
        className="absolute top-4 right-4"
        onClick={onClose}
      >
        <X />
      </Button>
    </Modal>
  );
}

export function DialogFooter({ children }: { children: ReactNode }): ReactNode {
  return <div className="flex flex-wrap justify-end gap-2 pt-1">{children}</div>;
}

import { type ReactNode, useEffect, useRef, useState } from 'react';
import { visit } from '../routing/index.ts';
import { Button } from './button.tsx';
import { Dialog, DialogFooter } from './dialog.tsx';

type Leave = () => void;

let ask: ((leave: Leave) => void) | undefined;

export function hasUnsavedChanges(): boolean {
  return ask !== undefined;
}

/** For code that navigates without a link: asks first, if a form holds unsaved changes. */
export function confirmLeaving(leave: Leave): void {
  if (ask) ask(leave);
  else leave();
}

function followedLink(event: MouseEvent): HTMLAnchorElement | undefined {
  if (event.metaKey || event.ctrlKey || event.shiftKey || !(event.target instanceof Element))
    return undefined;
  const link = event.target.closest('a');
  return link && !link.target && link.pathname !== location.pathname ? link : undefined;
}

/** While it is mounted, a link, the back button and closing the tab all ask first. */
export function UnsavedChanges(): ReactNode {
  const [pending, setPending] = useState<{ leave: Leave }>();
  const listening = useRef<AbortController>(undefined);

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    listening.current = controller;
    ask = (leave) => setPending({ leave });

    function onClick(event: MouseEvent): void {
      const link = followedLink(event);
      if (!link) return;
      event.preventDefault();
      setPending({ leave: () => visit(link.href) });
    }

    function onNavigate(event: NavigateEvent): void {
      if (event.navigationType !== 'traverse' || !event.cancelable) return;
      event.preventDefault();
      setPending({ leave: () => navigation.traverseTo(event.destination.key) });
    }

    addEventListener('beforeunload', (event) => event.preventDefault(), { signal });
    addEventListener('click', onClick, { signal, capture: true });
    globalThis.navigation?.addEventListener('navigate', onNavigate, { signal });
    return () => {
      controller.abort();
      ask = undefined;
    };
  }, []);

  if (!pending) return null;
  const stay = (): void => setPending(undefined);
  const discard = (): void => {
    listening.current?.abort();
    stay();
    pending.leave();
  };
  return (
    <Dialog
      title="Leave without saving?"
      description="Your changes to this form will be lost."
      onClose={stay}
    >
      <DialogFooter>
        <Button onClick={stay}>Keep editing</Button>
        <Button variant="danger" onClick={discard}>
          Discard changes
        </Button>
      </DialogFooter>
    </Dialog>
  );
}

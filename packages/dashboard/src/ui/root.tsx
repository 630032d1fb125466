import { createContext, type ReactNode, useContext, useState, useSyncExternalStore } from 'react';
import { createPortal } from 'react-dom';
import { currentTheme } from './theme.ts';

const OverlayContext = createContext<HTMLElement | null>(null);

/**
 * The two elements to which the stylesheet is confined: one in place for the pages, and one at the end of
 * the body for dialogs and menus, where none of the host's elements can clip them.
 */
export function Root({ children }: { children: ReactNode }): ReactNode {
  const theme = useSyncExternalStore(currentTheme.subscribe, currentTheme.get);
  const [overlays, setOverlays] = useState<HTMLElement | null>(null);
  return (
    <div className="ambit" data-theme={theme}>
      <OverlayContext value={overlays}>{children}</OverlayContext>
      {createPortal(<div ref={setOverlays} className="ambit" data-theme={theme} />, document.body)}
    </div>
  );
}

/** The `container` for a portal. Anywhere else its content would have no styles. */
export function useOverlayContainer(): HTMLElement | null {
  return useContext(OverlayContext);
}

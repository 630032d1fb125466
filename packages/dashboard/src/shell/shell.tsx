import { Menu as MenuIcon, Search } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { trpc } from '../api/index.ts';
import { usePath } from '../routing/index.ts';
import { ShellContext } from '../session/index.ts';
import { useExtensions } from '../slots/index.ts';
import { Button, DocumentTitle, Each, ErrorState, Loading, Logo, Modal, ModalTitle } from '../ui/index.ts';
import { CommandPalette, usePaletteShortcut } from './command-palette.tsx';
import { OutageBanner } from './outage-banner.tsx';
import { SideBar } from './side-bar.tsx';
import { useFirstTenant } from './tenant-switcher.tsx';

export function Shell({ children }: { children: ReactNode }): ReactNode {
  const { data, error } = trpc.meta.shell.useQuery();
  const switching = useFirstTenant(data);
  if (data && !switching) {
    return (
      <ShellContext value={data}>
        <Frame>{children}</Frame>
      </ShellContext>
    );
  }
  return (
    <div className="bg-canvas">
      <main className="h-(--height) bg-surface md:ml-58 md:border-l">
        <DocumentTitle />
        <OutageBanner />
        <div className="px-gutter pt-12">
          {error ? <ErrorState error={error} onRetry={() => location.reload()} /> : <Loading />}
        </div>
      </main>
    </div>
  );
}

function Frame({ children }: { children: ReactNode }): ReactNode {
  const [layer, setLayer] = useState<'drawer' | 'palette'>();
  const openPalette = (): void => setLayer('palette');
  const close = (): void => setLayer(undefined);
  const path = usePath();
  const { banners } = useExtensions();
  usePaletteShortcut(openPalette);

  return (
    <div className="relative flex h-(--height) bg-canvas max-md:flex-col">
      <a href="#page" className="overlay fixed top-2 left-2 px-3 py-2 not-focus:sr-only">
        Skip to the page
      </a>
      <div className="w-58 shrink-0 border-r max-md:hidden">
        <SideBar onSearch={openPalette} />
      </div>
      <header className="flex h-12 shrink-0 items-center gap-2 border-b px-2.5 md:hidden">
        <Button variant="ghost" size="icon" aria-label="Open the menu" onClick={() => setLayer('drawer')}>
          <MenuIcon />
        </Button>
        <Logo />
        <Button variant="ghost" size="icon" aria-label="Search" className="ml-auto" onClick={openPalette}>
          <Search />
        </Button>
      </header>
      <main className="flex min-h-0 min-w-0 flex-1 flex-col bg-surface">
        <Each of={banners} props={{}} />
        <div
          // A new page starts at its top.
          key={path}
          id="page"
          tabIndex={-1}
          className="relative flex min-h-0 flex-1 scroll-py-16 flex-col overflow-y-auto outline-none"
        >
          {children}
        </div>
      </main>
      {layer === 'drawer' && (
        <Modal onClose={close} className="inset-y-0 left-0 w-68 rounded-none border-y-0 border-l-0 bg-canvas">
          <ModalTitle className="sr-only">Menu</ModalTitle>
          <SideBar onSearch={openPalette} onNavigate={close} />
        </Modal>
      )}
      {layer === 'palette' && <CommandPalette onClose={close} />}
    </div>
  );
}

import type { ReactNode } from 'react';
import { Logo } from '../ui/index.ts';
import { ViewAsBanner } from '../view-as/index.ts';

export function EntryLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <main className="flex min-h-(--height) flex-col bg-canvas items-center gap-6 px-4 pt-[max(2rem,12dvh)] pb-8">
      <div className="fixed inset-x-0 top-0 z-40">
        <ViewAsBanner />
      </div>
      <Logo />
      {children}
    </main>
  );
}

import type { ReactNode } from 'react';
import { Button } from './button.tsx';

export function ShowMore({ pages }: { pages: { loadMore?: () => void; loadingMore: boolean } }): ReactNode {
  if (!pages.loadMore) return null;
  return (
    <div className="flex justify-center py-3">
      <Button pending={pages.loadingMore} onClick={pages.loadMore}>
        Show more
      </Button>
    </div>
  );
}

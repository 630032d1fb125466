import type { ResourceDescription, Row } from '@ambit/permissions';
import { Bell, BellRing } from 'lucide-react';
import { type ReactNode, useContext, useState } from 'react';
import { trpc } from '../api/index.ts';
import { paged, pagesOf } from '../permissions/index.ts';
import { RowPageContext } from '../shell/index.ts';
import { Button } from '../ui/index.ts';
import { SubscribeDialog } from './subscribe-dialog.tsx';
import { useOffered } from './use-offered.ts';

/** On a row's page it is for that row, and on a list for every row. It is absent where the API would refuse. */
export function SubscribeButton({ resource, row }: { resource: ResourceDescription; row?: Row }): ReactNode {
  const [open, setOpen] = useState(false);
  const rowPage = useContext(RowPageContext);
  const query = trpc.notifications.subscriptions.to.useInfiniteQuery(
    { resource: resource.name, id: row?.id },
    { ...paged, enabled: useOffered('inbox') && (open || !rowPage) },
  );
  const mine = rowPage ? rowPage.subscriptions : query.data?.pages[0]?.mine;
  if (!mine) return null;
  return (
    <>
      <Button variant="ghost" size="small" onClick={() => setOpen(true)}>
        {mine.length > 0 ? <BellRing className="text-accent-ink" /> : <Bell />}
        {mine.length > 0 ? 'Subscribed' : 'Subscribe'}
      </Button>
      {open && (
        <SubscribeDialog
          resource={resource}
          row={row}
          own={mine.find(({ subscriber }) => subscriber.kind === 'you')}
          subscribers={pagesOf(query)}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}

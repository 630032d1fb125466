import { MailCheck } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { type Outputs, trpc } from '../api/index.ts';
import {
  Badge,
  Button,
  Dialog,
  DialogFooter,
  EmptyState,
  Loaded,
  Notice,
  PageBody,
  PageHeader,
  Time,
  toasts,
} from '../ui/index.ts';
import { OfferedPage } from './offered-page.tsx';

type Failure = Outputs['notifications']['deliveries']['failures']['rows'][number];

const title = 'Failed deliveries';

function titleOf({ channel, accountMail, person }: Failure): string {
  if (accountMail) return `Account mail to ${person}`;
  return channel === 'notice'
    ? 'The notices of one write'
    : `${channel === 'sms' ? 'SMS' : 'Mail'} to ${person}`;
}

export function DeliveriesPage(): ReactNode {
  return (
    <OfferedPage part="deliveries" title={title} refusal="You may not manage deliveries.">
      <Failures />
    </OfferedPage>
  );
}

const countUpTo = 1000;
const orMore = (total: number): string => (total < countUpTo ? '' : '+');

function Failures(): ReactNode {
  const failures = trpc.notifications.deliveries.failures.useQuery({ countUpTo }, { refetchInterval: 5000 });
  const retry = trpc.notifications.deliveries.retry.useMutation(toasts('Queued for another try'));
  const [doomed, setDoomed] = useState<Failure>();
  const total = failures.data?.total;
  const retryAll = (
    <Button size="small" onClick={() => retry.mutate({})}>
      Retry all now
    </Button>
  );

  return (
    <>
      <PageHeader
        title={title}
        detail={total ? total.toLocaleString() + orMore(total) : undefined}
        actions={total ? retryAll : undefined}
      />
      <PageBody>
        {failures.data?.stalled && (
          <Notice tone="warning">
            Notices have waited for over five minutes. Either no worker is running, or it cannot keep up.
          </Notice>
        )}
        <Loaded query={failures}>
          {({ rows, total }) =>
            rows.length === 0 ? (
              <EmptyState title="No delivery has failed" icon={MailCheck}>
                A mail or an SMS that cannot be sent is listed here, with the reason.
              </EmptyState>
            ) : (
              <ul aria-label={title} className="divide-y rounded-lg border">
                {rows.map((failure) => (
                  <Item key={failure.id} failure={failure}>
                    <Button size="small" onClick={() => retry.mutate({ ids: [failure.id] })}>
                      Retry now
                    </Button>
                    <Button size="small" onClick={() => setDoomed(failure)}>
                      Discard
                    </Button>
                  </Item>
                ))}
                {total > rows.length && (
                  <li className="p-3 text-muted">
                    And {total - rows.length}
                    {orMore(total)} older ones
                  </li>
                )}
              </ul>
            )
          }
        </Loaded>
      </PageBody>
      {doomed && <DiscardDialog failure={doomed} onClose={() => setDoomed(undefined)} />}
    </>
  );
}

function Item({ failure, children }: { failure: Failure; children: ReactNode }): ReactNode {
  const { reason, tries, queuedAt, nextTryAt } = failure;
  return (
    <li className="flex flex-wrap items-center gap-2 px-3 py-2.5">
      <div className="min-w-0 flex-1 basis-72 wrap-anywhere">
        <p className="font-medium">
          <span className="mr-2">{titleOf(failure)}</span>
          {nextTryAt ? <Badge tone="warning">Retrying</Badge> : <Badge tone="danger">Given up</Badge>}
        </p>
        <p>{reason}</p>
        <p className="flex flex-wrap gap-x-4 text-muted">
          <span>
            {tries} {tries === 1 ? 'try' : 'tries'} since <Time value={queuedAt} />
          </span>
          {nextTryAt && (
            <span>
              Next try <Time value={nextTryAt} />
            </span>
          )}
        </p>
      </div>
      {children}
    </li>
  );
}

function DiscardDialog({ failure, onClose }: { failure: Failure; onClose: () => void }): ReactNode {
  const discard = trpc.notifications.deliveries.discard.useMutation({
    ...toasts('Discarded'),
    onSettled: onClose,
  });
  return (
    <Dialog
      title="Discard this delivery?"
      description={`${titleOf(failure)} will never be sent.`}
      onClose={onClose}
    >
      <DialogFooter>
        <Button onClick={onClose}>Cancel</Button>
        <Button
          variant="danger"
          pending={discard.isPending}
          onClick={() => discard.mutate({ ids: [failure.id] })}
        >
          Discard delivery
        </Button>
      </DialogFooter>
    </Dialog>
  );
}

import { useQuery } from '@tanstack/react-query';
import { Eye } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { failureOf } from '../api/index.ts';
import {
  checkViewAsSession,
  leaveViewAs,
  type ViewAsSession,
  viewAsSessionOfPage,
} from '../session/index.ts';
import { Button, toast } from '../ui/index.ts';

export function ViewAsBanner(): ReactNode {
  const { data: session } = useQuery({ queryKey: ['view-as'], queryFn: viewAsSessionOfPage });
  return session ? <Banner session={session} /> : null;
}

function Banner({ session }: { session: ViewAsSession }): ReactNode {
  const [leaving, setLeaving] = useState(false);
  const check = useQuery({
    queryKey: ['view-as', 'check'],
    queryFn: checkViewAsSession,
    refetchInterval: 30_000,
  });
  const ended = check.isSuccess && check.data?.id !== session.id && !leaving;
  useEffect(() => {
    if (ended) location.reload();
  }, [ended]);

  function leave(): void {
    setLeaving(true);
    leaveViewAs(session).catch((error: unknown) => {
      const { code, message } = failureOf(error);
      setLeaving(false);
      toast(`The view-as session has not ended. ${code ? message : 'Try again shortly.'}`, 'danger');
    });
  }

  const until = session.endsAt.toLocaleTimeString(undefined, { timeStyle: 'short' });
  return (
    <section
      aria-label="Viewing as someone else"
      className="flex shrink-0 items-center gap-2 border-b border-warning/30 bg-warning-soft px-gutter py-1.5 text-warning"
    >
      <div className="pointer-events-none fixed inset-0 z-60 border-2 border-warning/70" />
      <Eye />
      <p className="min-w-0 flex-1 wrap-anywhere">
        <strong className="font-semibold">Viewing as: {session.viewed}.</strong> Read-only and on the record,
        until {until}.
      </p>
      <Button size="small" className="text-ink" pending={leaving} onClick={leave}>
        Stop viewing
      </Button>
    </section>
  );
}

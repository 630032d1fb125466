'use client';

import { useQuery } from '@tanstack/react-query';
import { Eye } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { failureOf } from '../api/failure.ts';
import { Button } from '../ui/button.tsx';
import { toast } from '../ui/toast.tsx';
import { checkViewing, leaveViewing, type Viewing, viewingOfPage } from './viewing.ts';

export function ViewingBanner(): ReactNode {
  const { data: viewing } = useQuery({ queryKey: ['viewing'], queryFn: viewingOfPage });
  return viewing ? <Banner viewing={viewing} /> : null;
}

function Banner({ viewing }: { viewing: Viewing }): ReactNode {
  const [leaving, setLeaving] = useState(false);
  const check = useQuery({ queryKey: ['viewing', 'check'], queryFn: checkViewing, refetchInterval: 30_000 });
  const ended = check.isSuccess && check.data?.id !== viewing.id && !leaving;
  useEffect(() => {
    if (ended) location.reload();
  }, [ended]);

  function leave(): void {
    setLeaving(true);
    leaveViewing(viewing).catch((error: unknown) => {
      const { code, message } = failureOf(error);
      setLeaving(false);
      toast(`The view-as session has not ended. ${code ? message : 'Try again shortly.'}`, 'danger');
    });
  }

  const until = viewing.endsAt.toLocaleTimeString(undefined, { timeStyle: 'short' });
  return (
    <section
      aria-label="Viewing as someone else"
      className="flex shrink-0 items-center gap-2 border-b border-warning/30 bg-warning-soft px-gutter py-1.5 text-warning"
    >
      <div className="pointer-events-none fixed inset-0 z-60 border-2 border-warning/70" />
      <Eye />
      <p className="min-w-0 flex-1 wrap-anywhere">
        <strong className="font-semibold">Viewing as: {viewing.viewed}.</strong> Read-only and on the record,
        until {until}.
      </p>
      <Button size="small" className="text-ink" pending={leaving} onClick={leave}>
        Stop viewing
      </Button>
    </section>
  );
}

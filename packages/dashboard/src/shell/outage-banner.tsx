import { useQueryClient } from '@tanstack/react-query';
import { type ReactNode, useEffect, useSyncExternalStore } from 'react';
import { outage } from '../api/index.ts';
import { apiUrl } from '../routing/index.ts';
import { Notice } from '../ui/index.ts';

async function isHealthy(): Promise<boolean> {
  const response = await fetch(apiUrl('/health'), { signal: AbortSignal.timeout(5000) }).catch(
    () => undefined,
  );
  return response?.ok ?? false;
}

export function OutageBanner(): ReactNode {
  const away = useSyncExternalStore(outage.subscribe, outage.get, outage.get);
  const queryClient = useQueryClient();

  useEffect(() => {
    if (!away) return;
    const timer = setInterval(async () => {
      if (!(await isHealthy())) return;
      outage.set(false);
      await queryClient.invalidateQueries();
    }, 2000);
    return () => clearInterval(timer);
  }, [away, queryClient]);

  if (!away) return null;
  return (
    <Notice banner tone="warning">
      <strong className="font-semibold">The server or its database is not answering.</strong> What you have
      typed is kept, and this page will reconnect by itself.
    </Notice>
  );
}

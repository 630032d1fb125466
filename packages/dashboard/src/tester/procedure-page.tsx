'use client';

import type { ReactNode } from 'react';
import { failureOf } from '../api/failure.ts';
import { trpc } from '../api/trpc.ts';
import { useParam } from '../routing/params.ts';
import { NotFound } from '../shell/not-found.tsx';
import { SignedIn } from '../shell/signed-in.tsx';
import { Badge } from '../ui/badge.tsx';
import { PageBody, PageHeader } from '../ui/page.tsx';
import { Loaded } from '../ui/states.tsx';
import { testerTrail } from './procedure.ts';
import { Workbench } from './workbench.tsx';

export function ProcedurePage(): ReactNode {
  const path = useParam('path');
  const query = trpc.tester.procedure.useQuery({ path });
  // A failed refetch must not take away what was typed, or the response that is on screen.
  const { data: procedure } = query;
  if (!procedure && failureOf(query.error).code === 'NOT_FOUND') return <NotFound />;

  const kind = procedure && (
    <Badge tone={procedure.kind === 'mutation' ? 'warning' : 'accent'}>{procedure.kind}</Badge>
  );
  return (
    <SignedIn>
      <PageHeader title={path} trail={testerTrail} detail={kind} />
      <PageBody width="full">
        {procedure ? (
          <Workbench key={path} procedure={procedure} />
        ) : (
          <Loaded query={query}>{() => null}</Loaded>
        )}
      </PageBody>
    </SignedIn>
  );
}

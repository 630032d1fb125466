import type { ReactNode } from 'react';
import { failureOf, trpc } from '../api/index.ts';
import { useParam } from '../routing/index.ts';
import { useDescription } from '../session/index.ts';
import { NotFound, SignedIn } from '../shell/index.ts';
import { Badge, Loaded, PageBody, PageHeader } from '../ui/index.ts';
import { testerTrail } from './procedure.ts';
import { Workbench } from './workbench.tsx';

export function ProcedurePage(): ReactNode {
  const path = useParam('path');
  const query = trpc.tester.procedure.useQuery({ path });
  // A failed refetch must not take away what was typed, or the response that is on screen.
  const { data: procedure } = query;
  const description = useDescription(procedure?.resource ?? '');
  if (!procedure && failureOf(query.error).code === 'NOT_FOUND') return <NotFound />;

  const kind = procedure && (
    <Badge tone={procedure.kind === 'mutation' ? 'warning' : 'accent'}>{procedure.kind}</Badge>
  );
  return (
    <SignedIn>
      <PageHeader title={path} trail={testerTrail} detail={kind} />
      <PageBody width="full">
        {procedure && description.data !== undefined ? (
          <Workbench key={path} procedure={procedure} />
        ) : (
          <Loaded<unknown> query={procedure ? description : query}>{() => null}</Loaded>
        )}
      </PageBody>
    </SignedIn>
  );
}

import type { Row } from '@ambit/permissions';
import { useEffect, useEffectEvent } from 'react';
import { useStored } from '../session/index.ts';

/** No label is kept: each is read again, so a row that has since been hidden does not show. */
export interface Visit {
  resource: string;
  id: string;
}

export function useVisits(): Visit[] {
  return useStored<Visit>('visits')[0] ?? [];
}

export function useRememberVisit(resource: string, rowId: Row['id']): void {
  const [visits = [], store] = useStored<Visit>('visits');
  const remember = useEffectEvent((visit: Visit) => {
    const others = visits.filter((each) => each.resource !== visit.resource || each.id !== visit.id);
    store([visit, ...others].slice(0, 5));
  });
  useEffect(() => remember({ resource, id: String(rowId) }), [resource, rowId]);
}

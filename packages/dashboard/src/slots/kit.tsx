import type { AppRouter } from '@ambit/server/client';
import type { CreateTRPCReact } from '@trpc/react-query';
import type { ReactNode } from 'react';
import { trpc } from '../api/index.ts';
import { type ButtonProps, Button as OwnButton } from '../ui/index.ts';

/**
 * tRPC's React hooks for a project's API, to use in slots. They call as the dashboard does: as the person
 * signed in or viewed, and with everything on screen fetched again after each mutation.
 *
 * @example
 * const api = apiHooks<typeof config>();
 * const { data } = api.ticket.count.useQuery({ filter: { status: 'open' } });
 */
export function apiHooks<Project>(): CreateTRPCReact<AppRouter<Project>, unknown> {
  // The hooks are a proxy that knows no procedure, so one serves for every project.
  return trpc as never;
}

/** The dashboard's own button, which keeps its look inside a slot. */
export function Button(props: Omit<ButtonProps, 'className'>): ReactNode {
  return (
    <span className="ambit-part" style={{ display: 'contents' }}>
      <OwnButton {...props} />
    </span>
  );
}

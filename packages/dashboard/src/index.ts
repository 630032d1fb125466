'use client';

export { useViewer } from './api/viewer.ts';
export { Dashboard, type DashboardProps } from './app/dashboard.tsx';
export { navigate } from './routing/history.ts';
export { Link } from './routing/link.tsx';
export { apiHooks, Button } from './slots/kit.tsx';
export type { ControlProps, Slots } from './slots/types.ts';
export { toast } from './ui/toast.tsx';

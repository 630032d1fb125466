'use client';

export { Dashboard, type DashboardProps } from './app/index.ts';
export { Link, navigate } from './routing/index.ts';
export { useViewer } from './session/index.ts';
export { apiHooks, Button, type ControlProps, type Slots } from './slots/index.ts';
export { toast } from './ui/index.ts';

import { Eye } from 'lucide-react';
import type { Destination } from '../slots/index.ts';
import { useMayViewAs } from './view-as-page.tsx';

export const viewAsDestination: Destination = {
  label: 'View as',
  href: '/permissions/view-as',
  icon: Eye,
  section: 'Permissions',
  useShown: useMayViewAs,
};

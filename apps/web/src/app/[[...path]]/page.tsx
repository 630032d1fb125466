'use client';

import '@ambit/dashboard/styles.css';
import { Dashboard } from '@ambit/dashboard';
import type { ReactNode } from 'react';
import { demoSlots } from '../../demo/slots.ts';

export default function DashboardPage(): ReactNode {
  return <Dashboard slots={demoSlots} />;
}

'use client';

import '@ambit/dashboard/styles.css';
import { Dashboard } from '@ambit/dashboard';
import type { ReactNode } from 'react';

export default function DashboardPage(): ReactNode {
  return <Dashboard />;
}

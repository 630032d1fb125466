'use client';

import '@ambit/dashboard/styles.css';
import { Dashboard } from '@ambit/dashboard';
import slots from '../../../ambit.dashboard';

export default function Staff() {
  return <Dashboard basePath="/staff" apiPath="/api/ambit" slots={slots} />;
}

import { createRoot } from 'react-dom/client';
import { Dashboard } from './app/index.ts';
import type { Slots } from './slots/index.ts';

/** Draws the dashboard in the page that `dashboardHtml` makes. */
export function mount<Project>(slots?: Slots<Project>): void {
  const container = document.getElementById('ambit');
  if (!container) throw new Error('The page has no element with the id "ambit".');
  createRoot(container).render(<Dashboard slots={slots} />);
}

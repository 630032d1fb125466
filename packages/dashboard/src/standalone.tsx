import { createRoot } from 'react-dom/client';
import { Dashboard } from './app/dashboard.tsx';

/** Draws the dashboard in the page that `dashboardHtml` makes. */
export function mount(_slots?: unknown): void {
  const container = document.getElementById('ambit');
  if (!container) throw new Error('The page has no element with the id "ambit".');
  createRoot(container).render(<Dashboard />);
}

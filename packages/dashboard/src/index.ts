export { Dashboard, type DashboardProps } from './app/dashboard.tsx';

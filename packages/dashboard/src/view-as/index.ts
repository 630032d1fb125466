export { viewAsDestination } from './destination.ts';
export { ViewAsBanner } from './view-as-banner.tsx';
export { ViewAsButton } from './view-as-button.tsx';
export { ViewAsPage } from './view-as-page.tsx';

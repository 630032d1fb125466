export { RowPageContext, type RowPageData, WithResource, WithRow, WithRowPage } from './described.tsx';
export { NotAllowed } from './not-allowed.tsx';
export { NotFound } from './not-found.tsx';
export { OutageBanner } from './outage-banner.tsx';
export { PublicLinks } from './public-links.tsx';
export { Shell } from './shell.tsx';
export { SignedIn } from './signed-in.tsx';
export { SwitchButton } from './tenant-switcher.tsx';

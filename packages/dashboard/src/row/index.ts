export { RowHistory } from './row-history.tsx';
export { RowPage } from './row-page.tsx';
export { SharedPage } from './shared-page.tsx';

export { testerDestination } from './destination.ts';
export { IndexPage } from './index-page.tsx';
export { ProcedurePage } from './procedure-page.tsx';

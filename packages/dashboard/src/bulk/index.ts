export { BulkBar } from './bulk-bar.tsx';
export { type Selection, useSelection } from './use-selection.ts';

export { labelField, pickColumns } from './columns.ts';
export { ListPage } from './list-page.tsx';
export { RowsTable } from './rows-table.tsx';
export { SearchBox } from './search-box.tsx';
export { readSort, writeSort } from './sorting.ts';

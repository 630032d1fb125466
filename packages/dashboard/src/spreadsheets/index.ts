export { ImportPage } from './import-page.tsx';
export { ExportButton, ImportButton } from './list-tools.tsx';

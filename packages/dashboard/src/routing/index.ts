export { useFragment } from './fragment.ts';
export { navigate, usePath, useSearchParams, visit } from './history.ts';
export { Link } from './link.tsx';
export { apiUrl, mountAt, pageUrl, pathOf } from './mount.ts';
export { matchPath, ParamsContext, useParam } from './params.ts';

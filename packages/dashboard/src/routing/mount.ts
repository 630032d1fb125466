interface Mount {
  basePath: string;
  apiPath: string;
}

// A page has one address bar, and so one dashboard. Kept here, the paths also serve code outside React.
let mount: Mount = { basePath: '', apiPath: '/api' };

function checked(name: keyof Mount, path: string): string {
  if (!/^(\/[^/\\?#]+)*\/?$/.test(path)) {
    throw new Error(`The dashboard's ${name} must be a path on this site, such as "/admin", not "${path}".`);
  }
  return new URL(path, 'http://localhost').pathname.replace(/\/$/, '');
}

export function mountAt({ basePath, apiPath }: Mount): void {
  mount = { basePath: checked('basePath', basePath), apiPath: checked('apiPath', apiPath) };
}

/** What the address bar shows for a path of the dashboard: `/inbox` may be `/admin/inbox`. */
export function pageUrl(path: string): string {
  return mount.basePath + (mount.basePath ? path.replace(/^\/(?=$|[?#])/, '') : path);
}

/** The reverse of `pageUrl`. Undefined for a page of the app around the dashboard. */
export function pathOf(pathname: string): string | undefined {
  if (!`${pathname}/`.startsWith(`${mount.basePath}/`)) return undefined;
  return pathname.slice(mount.basePath.length).replace(/\/$/, '') || '/';
}

/** Where a route of the API is: `/trpc` may be `/api/trpc`. */
export function apiUrl(route: string): string {
  return mount.apiPath + route;
}

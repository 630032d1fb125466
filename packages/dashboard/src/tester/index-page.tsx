import { Pencil, SearchX } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { failureOf, type Outputs, trpc } from '../api/index.ts';
import { Link } from '../routing/index.ts';
import { NotFound, SignedIn } from '../shell/index.ts';
import { EmptyState, Input, Loaded, PageBody, PageHeader, useAddress } from '../ui/index.ts';
import { procedurePath } from './procedure.ts';

type Listed = Outputs['tester']['procedures'];

export function IndexPage(): ReactNode {
  const procedures = trpc.tester.procedures.useQuery();
  const { params, update } = useAddress();
  const [search, setSearch] = useState(params.get('q') ?? '');
  if (failureOf(procedures.error).code === 'NOT_FOUND') return <NotFound />;

  const words = search.toLowerCase().split(/\s+/);
  const matching = (all: Listed): Listed =>
    all.filter(({ path }) => words.every((word) => path.toLowerCase().includes(word)));
  return (
    <SignedIn>
      <PageHeader title="API tester" detail={procedures.data?.length} />
      <PageBody>
        <div className="flex flex-col gap-4">
          <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-2">
            <Input
              type="search"
              aria-label="Find a procedure"
              placeholder="Find a procedure…"
              className="sm:w-72"
              value={search}
              onChange={({ target }) => {
                setSearch(target.value);
                update({ q: target.value }, 'replace');
              }}
            />
            <p className="flex items-center gap-1.5 text-muted">
              Calls run as you. <Pencil className="size-3!" aria-label="A pencil" /> marks one that writes.
            </p>
          </div>
          <Loaded query={procedures}>{(all) => <Routers procedures={matching(all)} />}</Loaded>
        </div>
      </PageBody>
    </SignedIn>
  );
}

function Routers({ procedures }: { procedures: Listed }): ReactNode {
  const routerOf = ({ path }: Listed[number]): string => path.split('.')[0] ?? path;
  const routers = [...new Set(procedures.map(routerOf))].sort();
  if (routers.length === 0) return <EmptyState title="No procedure has that name" icon={SearchX} />;
  return (
    <div className="divide-y rounded-lg border">
      {routers.map((router) => (
        <section key={router} className="grid gap-x-4 gap-y-1.5 p-3 sm:grid-cols-[9rem_1fr]">
          <h2 className="font-mono text-xs/7 font-semibold wrap-anywhere">{router}</h2>
          <ul className="flex min-w-0 flex-wrap gap-1.5">
            {procedures
              .filter((each) => routerOf(each) === router)
              .map(({ path, kind }) => (
                <li key={path} className="max-w-full">
                  <Link
                    href={procedurePath(path)}
                    aria-label={`${path}, a ${kind}`}
                    className="flex min-h-7 items-center gap-1.5 rounded-md border px-2 font-mono text-xs wrap-anywhere hover:bg-hover"
                  >
                    {path.slice(router.length + 1) || path}
                    {kind === 'mutation' && <Pencil className="size-3! text-muted" />}
                  </Link>
                </li>
              ))}
          </ul>
        </section>
      ))}
    </div>
  );
}

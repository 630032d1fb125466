import { type ReactNode, useContext, useMemo } from 'react';
import { trpc } from '../api/index.ts';
import { Slot, SlotsContext } from '../slots/index.ts';
import { SiteContext } from '../ui/index.ts';

/** Gives the screens the name and the logo that the project chose. */
export function SiteProvider({ children }: { children: ReactNode }): ReactNode {
  const { Logo } = useContext(SlotsContext);
  const data = trpc.meta.shell.useQuery().data?.site;
  const site = useMemo(() => {
    const picture = data?.logo ? (
      <img src={data.logo} alt="" className="h-5 max-w-24 object-contain" />
    ) : undefined;
    const slot = Logo && (
      <Slot>
        <Logo />
      </Slot>
    );
    return { name: data?.name ?? '', mark: picture ?? slot };
  }, [data, Logo]);
  return <SiteContext value={site}>{children}</SiteContext>;
}

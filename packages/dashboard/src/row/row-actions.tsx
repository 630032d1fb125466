import type { LinkDescription } from '@ambit/permissions';
import { useMutation } from '@tanstack/react-query';
import { Star } from 'lucide-react';
import type { ReactNode } from 'react';
import { useResourceClient } from '../api/index.ts';
import { useViewer } from '../session/index.ts';
import { type RowProps, useExtensions } from '../slots/index.ts';
import { Button, Each, toast } from '../ui/index.ts';
import { WriteButtons } from './write-buttons.tsx';

export function RowActions({ blocked, ...props }: RowProps & { blocked: Record<string, string> }): ReactNode {
  const { resource, row } = props;
  const { rowTools } = useExtensions();
  return (
    <>
      {resource.links.map(
        (link) =>
          link.own && row.writable.includes(link.name) && <OwnLink key={link.name} {...props} link={link} />,
      )}
      <Each of={rowTools} props={props} />
      <WriteButtons {...props} blocked={blocked} />
    </>
  );
}

/** A link between the row and the person looking at it, such as a favourite. */
function OwnLink({ resource, row, link }: RowProps & { link: LinkDescription }): ReactNode {
  const client = useResourceClient();
  const { me } = useViewer();
  const linked = Boolean(row.links[link.name]?.rows.length);
  const toggle = useMutation({
    mutationFn: () =>
      client.write(resource.name, 'link', {
        id: row.id,
        values: { [link.name]: linked || !me ? [] : [me.id] },
      }),
    onError: (error) => toast(error.message, 'danger'),
  });
  return (
    <Button
      variant="ghost"
      size="small"
      aria-pressed={linked}
      onClick={() => toggle.isPending || toggle.mutate()}
    >
      <Star className={linked ? 'fill-current text-accent-ink' : undefined} /> {link.title}
    </Button>
  );
}

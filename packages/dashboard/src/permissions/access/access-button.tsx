import { Radar } from 'lucide-react';
import type { ReactNode } from 'react';
import { useViewer } from '../../session/index.ts';
import type { RowProps } from '../../slots/index.ts';
import { Button, LinkButton, Menu, MenuLink } from '../../ui/index.ts';
import { accessPath } from '../paths.ts';
import { useType } from '../use-types.ts';
import { holdersWords } from '../words.ts';

/** On a person, and on any row that can act as a group. */
export function AccessButton({ resource, row }: RowProps): ReactNode {
  const type = useType(resource.name);
  const { me } = useViewer();
  if (!type || !me?.staff) return null;
  const choices = [
    ...(type.kind === 'people' ? [{ label: row.label, href: accessPath({ user: row.id }) }] : []),
    ...type.groups.map((permission) => ({
      label: `${holdersWords(permission, type)} ${row.label}`,
      href: accessPath({ type: type.name, id: row.id, permission }),
    })),
  ];
  const [only, ...more] = choices;
  if (!only) return null;
  if (more.length === 0) {
    return (
      <LinkButton size="small" href={only.href}>
        <Radar /> Access
      </LinkButton>
    );
  }
  const trigger = (
    <Button size="small">
      <Radar /> Access
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      {choices.map(({ label, href }) => (
        <MenuLink key={href} href={href}>
          {label}
        </MenuLink>
      ))}
    </Menu>
  );
}

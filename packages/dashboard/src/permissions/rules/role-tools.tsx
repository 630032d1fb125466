import { Pencil, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../ui/index.ts';
import { listed, lowered } from '../words.ts';
import type { EditedRole } from './role-dialogs.tsx';

/** Which dialog is open. With neither role, it is the one for a new role. */
export interface OpenRole {
  edit?: EditedRole;
  remove?: EditedRole;
}

export function RoleTools({
  role,
  onOpen,
}: {
  role: EditedRole;
  onOpen: (open: OpenRole) => void;
}): ReactNode {
  const name = lowered(role.name);
  return (
    <>
      {role.added && (
        <Button
          variant="ghost"
          size="icon"
          aria-label={`Remove ${name}`}
          onClick={() => onOpen({ remove: role })}
        >
          <Trash2 />
        </Button>
      )}
      <Button variant="ghost" size="icon" aria-label={`Edit ${name}`} onClick={() => onOpen({ edit: role })}>
        <Pencil />
      </Button>
    </>
  );
}

export function includesWords({ declared, added }: EditedRole): string {
  const parts = [
    declared?.length && `Includes ${listed(declared.map(lowered))}.`,
    added?.length && `${declared ? 'Added at run time:' : 'Includes'} ${listed(added.map(lowered))}.`,
  ];
  return parts.filter(Boolean).join(' ') || 'Includes nothing.';
}

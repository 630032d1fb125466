import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { type Outputs, trpc } from '../../api/index.ts';
import { labelOf } from '../../resources/index.ts';
import type { RowProps } from '../../slots/index.ts';
import { Button, humanize, inSentence, Loaded, Section } from '../../ui/index.ts';
import { Line, Lines, NoLines } from '../lines.tsx';
import { useType } from '../use-types.ts';
import { RemoveRoleDialog, RoleDialog } from './role-dialogs.tsx';
import { includesWords, type OpenRole, RoleTools } from './role-tools.tsx';

/** A tenant's own roles, type by type. */
export function TenantRolesPanel({ resource, row }: RowProps): ReactNode {
  const query = trpc.permissions.tenantRoles.useQuery({ type: resource.name, id: row.id });
  return (
    <Loaded query={query}>
      {(types) => (
        <div className="flex flex-col gap-6">
          <p className="text-muted">
            These roles exist only in {labelOf(row)}. Give one with Share, like any other.
          </p>
          {types.map((each) => (
            <RolesOfType key={each.type} {...each} tenant={row.id} />
          ))}
        </div>
      )}
    </Loaded>
  );
}

type RolesOfTypeProps = Outputs['permissions']['tenantRoles'][number] & { tenant: RowProps['row']['id'] };

function RolesOfType({ type: name, roles, includable, tenant }: RolesOfTypeProps): ReactNode {
  const [open, setOpen] = useState<OpenRole>();
  const type = useType(name) ?? { name, pluralTitle: humanize(name) };
  const things = inSentence(type.pluralTitle);
  const dialog = { type, tenant, onClose: () => setOpen(undefined) };
  const holdsSome = includable.some(({ held }) => held);

  const newRole = (
    <Button
      size="small"
      aria-label={`New role for ${things}`}
      refusal={
        holdsSome ? undefined : `You hold nothing on all of its ${things}, or it is not the active one.`
      }
      onClick={() => setOpen({})}
    >
      <Plus /> New role
    </Button>
  );
  return (
    <Section title={`For ${things}`} actions={newRole}>
      {roles.length === 0 ? (
        <NoLines>None yet.</NoLines>
      ) : (
        <Lines label={`Roles for ${things}`}>
          {roles
            .map((role) => ({ name: role.name, declared: null, added: role.includes }))
            .map((role) => (
              <Line
                key={role.name}
                head={<span className="font-medium">{humanize(role.name)}</span>}
                tool={<RoleTools role={role} onOpen={setOpen} />}
              >
                {includesWords(role)}
              </Line>
            ))}
        </Lines>
      )}
      {open?.remove ? (
        <RemoveRoleDialog {...dialog} role={open.remove} />
      ) : (
        open && <RoleDialog {...dialog} role={open.edit} others={roles} includable={includable} />
      )}
    </Section>
  );
}

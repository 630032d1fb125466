import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { trpc } from '../../api/index.ts';
import { NotAllowed } from '../../shell/index.ts';
import {
  Badge,
  Button,
  Field,
  humanize,
  Loaded,
  PageBody,
  PageHeader,
  Section,
  useAddress,
} from '../../ui/index.ts';
import type { Role, Rules, TypeDescription } from '../answers.ts';
import { Line, Lines, NoLines } from '../lines.tsx';
import { TypeSelect } from '../type-select.tsx';
import { typeAsked } from '../use-types.ts';
import { WithTypes } from '../with-types.tsx';
import { Matrix } from './matrix.tsx';
import { type EditedRole, type Includable, RemoveRoleDialog, RoleDialog } from './role-dialogs.tsx';
import { includesWords, type OpenRole, RoleTools } from './role-tools.tsx';
import { RuleTree } from './rule-tree.tsx';

const title = 'Roles and rules';

export function RulesPage(): ReactNode {
  const { params, update } = useAddress();
  return (
    <WithTypes title={title}>
      {(types) => {
        const type = typeAsked(types, params.get('type'));
        if (!type) return <NotAllowed title={title}>There is nothing here that you may use.</NotAllowed>;
        return (
          <>
            <PageHeader title={title} />
            <PageBody>
              <Field label="Type" className="max-w-xs">
                <TypeSelect types={types} value={type.name} onChange={(name) => update({ type: name })} />
              </Field>
              <RulesOf key={type.name} type={type} />
            </PageBody>
          </>
        );
      }}
    </WithTypes>
  );
}

function RulesOf({ type }: { type: TypeDescription }): ReactNode {
  const query = trpc.permissions.rules.useQuery({ type: type.name });
  return (
    <Loaded query={query}>
      {(rules) => (
        <>
          <Roles type={type} rules={rules} />
          <Section
            title="Who may do what"
            description="A superuser may do all of it, and an inactive account none."
          >
            <Lines label="Rules of the actions">
              {rules.actions.map(({ name, rule }) => (
                <Line key={name} head={<span className="font-medium">{humanize(name)}</span>}>
                  <RuleTree rule={rule} />
                </Line>
              ))}
            </Lines>
          </Section>
        </>
      )}
    </Loaded>
  );
}

function Roles({ type, rules }: { type: TypeDescription; rules: Rules }): ReactNode {
  const [open, setOpen] = useState<OpenRole>();
  const editable = type.sharesAll && type.takesGrants;
  const close = (): void => setOpen(undefined);

  const newRole = editable && (
    <Button size="small" onClick={() => setOpen({})}>
      <Plus /> New role
    </Button>
  );
  const head = (role: Role): ReactNode => (
    <div>
      <p className="flex min-h-6 flex-wrap items-center gap-x-2 font-medium">
        {humanize(role.name)} {!role.declared && <Badge tone="accent">Run-time</Badge>}
      </p>
      <p className="text-xs text-muted">{includesWords(role)}</p>
    </div>
  );

  return (
    <>
      <Section title="What each role allows" actions={newRole}>
        {rules.roles.length > 0 ? <Matrix rules={rules} /> : <NoLines>This type has no roles.</NoLines>}
      </Section>
      {rules.roles.length > 0 && (
        <Section title="Who has each role">
          <Lines label="Roles">
            {rules.roles.map((role) => (
              <Line
                key={role.name}
                head={head(role)}
                tool={editable && <RoleTools role={role} onOpen={setOpen} />}
              >
                <RuleTree rule={role.rule} />
              </Line>
            ))}
          </Lines>
        </Section>
      )}
      {open?.remove ? (
        <RemoveRoleDialog type={type} role={open.remove} onClose={close} />
      ) : (
        open && <TypeRoleDialog type={type} rules={rules} role={open.edit} onClose={close} />
      )}
    </>
  );
}

function TypeRoleDialog({
  type,
  rules,
  role,
  onClose,
}: {
  type: TypeDescription;
  rules: Rules;
  role?: EditedRole;
  onClose: () => void;
}): ReactNode {
  const grantable = trpc.permissions.grantable.useQuery({ type: type.name, id: null }).data ?? [];
  const includable = [...rules.roles.map(({ name }) => name), ...type.actions].map(
    (name): Includable => ({
      name,
      kind: type.actions.includes(name) ? 'action' : 'role',
      held: grantable.some((each) => each.name === name && !each.needsEnd),
    }),
  );
  return (
    <RoleDialog type={type} role={role} others={rules.roles} includable={includable} onClose={onClose} />
  );
}

import { Check, CircleDashed } from 'lucide-react';
import type { ReactNode } from 'react';
import { humanize, RowHeading, Table, Td, Th, Tr } from '../../ui/index.ts';
import type { Role, Rules } from '../answers.ts';

const yes = <Check className="inline text-success" />;
const perhaps = <CircleDashed className="inline text-warning" />;

function Cell({ role, action }: { role: Role; action: string }): ReactNode {
  const [mark, words] = role.allows.includes(action)
    ? [yes, 'Yes']
    : role.allowsIf.includes(action)
      ? [perhaps, 'On conditions']
      : [null, 'No'];
  return (
    <Td className="h-8 py-0 text-center">
      {mark}
      <span className="sr-only">{words}</span>
    </Td>
  );
}

export function Matrix({ rules: { roles, actions } }: { rules: Rules }): ReactNode {
  return (
    <>
      <Table label="Roles and actions">
        <thead>
          <Tr>
            <Th className="left-0 z-11 md:w-[28%]">Action</Th>
            {roles.map(({ name }) => (
              <Th key={name} className="text-center">
                {humanize(name)}
              </Th>
            ))}
          </Tr>
        </thead>
        <tbody>
          {actions.map(({ name }) => (
            <Tr key={name}>
              <RowHeading className="sticky left-0 h-8 whitespace-nowrap max-md:bg-surface">
                {humanize(name)}
              </RowHeading>
              {roles.map((role) => (
                <Cell key={role.name} role={role} action={name} />
              ))}
            </Tr>
          ))}
        </tbody>
      </Table>
      <p className="flex flex-wrap gap-x-5 gap-y-1 text-xs text-muted">
        <span>{yes} The role is enough</span>
        <span>{perhaps} The rule asks for more besides</span>
      </p>
    </>
  );
}

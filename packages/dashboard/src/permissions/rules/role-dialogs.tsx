import { type ReactNode, useState } from 'react';
import { trpc } from '../../api/index.ts';
import { useSubmission, validValues, WriteForm } from '../../forms/index.ts';
import { Checkbox, Dialog, Field, humanize, Input, inSentence, toast } from '../../ui/index.ts';
import type { Role, Target, TypeDescription } from '../answers.ts';
import { lowered } from '../words.ts';

interface DialogProps {
  type: Pick<TypeDescription, 'name' | 'pluralTitle'>;
  /** Given for a tenant's own role. */
  tenant?: NonNullable<Target['id']>;
  onClose: () => void;
}

export type EditedRole = Pick<Role, 'name' | 'declared' | 'added'>;

/** A role or an action that a role can include, if this person holds it. */
export interface Includable {
  name: string;
  kind: 'role' | 'action';
  held: boolean;
}

interface RoleDialogProps extends DialogProps {
  role?: EditedRole;
  /** The roles that there are. */
  others: readonly { name: string }[];
  includable: readonly Includable[];
}

/** "Night shift" is stored as `night_shift`, which reads back the same. */
const nameOf = (typed: string): string => inSentence(typed.trim()).replace(/\s+/g, '_');

export function RoleDialog({ type, tenant, role, others, includable, onClose }: RoleDialogProps): ReactNode {
  const { client } = trpc.useUtils();
  const [typed, setTyped] = useState('');
  const [includes, setIncludes] = useState(role?.added ?? []);
  const submission = useSubmission(
    (reason = '') => {
      const name = role?.name ?? nameOf(typed);
      // The server would take a known name for a redefinition.
      const taken = !role && others.some((each) => lowered(each.name) === lowered(name));
      validValues({ values: {}, errors: taken ? { name: 'There is such a role already.' } : {} });
      return client.permissions.defineRole.mutate({ type: type.name, tenant, name, includes, reason });
    },
    () => {
      toast('The role was saved');
      onClose();
    },
  );

  const choices = (legend: string, kind: Includable['kind']): ReactNode => {
    const isFixed = (name: string): boolean => role?.declared?.includes(name) ?? false;
    const offered = includable
      .filter((each) => each.kind === kind && each.name !== role?.name)
      .filter(({ name, held }) => held || isFixed(name) || role?.added?.includes(name))
      .map(({ name }) => name);
    if (offered.length === 0) return null;
    return (
      <fieldset className="grid grid-cols-2 gap-x-4 gap-y-2">
        <legend className="mb-2 font-medium">{legend}</legend>
        {offered.map((name) => (
          <Checkbox
            key={name}
            label={humanize(name)}
            disabled={isFixed(name)}
            checked={isFixed(name) || includes.includes(name)}
            onChange={({ target }) =>
              setIncludes(target.checked ? [...includes, name] : includes.filter((each) => each !== name))
            }
          />
        ))}
      </fieldset>
    );
  };

  return (
    <Dialog
      title={role ? `Edit the role “${lowered(role.name)}”` : `New role for ${inSentence(type.pluralTitle)}`}
      description={`${role?.declared ? 'What the code gives this role stays; you can add to it. ' : ''}A change holds at once, for everyone who has the role.`}
      onClose={onClose}
    >
      <WriteForm
        submission={submission}
        submitLabel="Save"
        fields={role ? [] : [{ name: 'name' }]}
        withReason="required"
        onCancel={onClose}
      >
        {!role && (
          <Field label="Name" required error={submission.errors.name}>
            <Input value={typed} autoComplete="off" onChange={(event) => setTyped(event.target.value)} />
          </Field>
        )}
        {choices('Includes the roles', 'role')}
        {choices('Includes the actions', 'action')}
      </WriteForm>
    </Dialog>
  );
}

export function RemoveRoleDialog({
  type,
  tenant,
  role,
  onClose,
}: DialogProps & { role: EditedRole }): ReactNode {
  const { client } = trpc.useUtils();
  const submission = useSubmission(
    (reason = '') =>
      client.permissions.removeRole.mutate({ type: type.name, tenant, name: role.name, reason }),
    () => {
      toast(role.declared ? 'The additions were removed' : 'The role was removed');
      onClose();
    },
  );
  return (
    <Dialog
      title={`Remove ${role.declared ? 'what was added to' : 'the role'} “${lowered(role.name)}”`}
      description={
        role.declared
          ? 'The role and its grants stay, as the code declares it.'
          : 'Every grant of it is revoked too.'
      }
      onClose={onClose}
    >
      <WriteForm
        submission={submission}
        submitLabel="Remove"
        danger
        withReason="required"
        onCancel={onClose}
      />
    </Dialog>
  );
}

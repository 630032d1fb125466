import { type ReactNode, useState } from 'react';
import { trpc } from '../../api/index.ts';
import { useSubmission, validValues, WriteForm } from '../../forms/index.ts';
import { Checkbox, Dialog, Field, humanize, Input, inSentence, toast } from '../../ui/index.ts';
import type { Role, Rules, TypeDescription } from '../answers.ts';
import { lowered } from '../words.ts';

interface DialogProps {
  type: TypeDescription;
  onClose: () => void;
}

/** "Night shift" is stored as `night_shift`, which reads back the same. */
const nameOf = (typed: string): string => inSentence(typed.trim()).replace(/\s+/g, '_');

export function RoleDialog({
  type,
  rules,
  role,
  onClose,
}: DialogProps & { rules: Rules; role?: Role }): ReactNode {
  const { client } = trpc.useUtils();
  const grantable = trpc.permissions.grantable.useQuery({ type: type.name, id: null }).data;
  const [typed, setTyped] = useState('');
  const [includes, setIncludes] = useState(role?.added ?? []);
  const submission = useSubmission(
    (reason = '') => {
      const name = role?.name ?? nameOf(typed);
      // The server would take a known name for a redefinition.
      const taken = !role && rules.roles.some((each) => lowered(each.name) === lowered(name));
      validValues({ values: {}, errors: taken ? { name: 'There is such a role already.' } : {} });
      return client.permissions.defineRole.mutate({ type: type.name, name, includes, reason });
    },
    () => {
      toast('The role was saved');
      onClose();
    },
  );

  const choices = (legend: string, names: readonly string[]): ReactNode => {
    const isFixed = (name: string): boolean => role?.declared?.includes(name) ?? false;
    const isLasting = (name: string): boolean =>
      grantable?.some((each) => each.name === name && !each.needsEnd) ?? false;
    const offered = names.filter(
      (name) => name !== role?.name && (isFixed(name) || isLasting(name) || role?.added?.includes(name)),
    );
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
        {choices(
          'Includes the roles',
          rules.roles.map(({ name }) => name),
        )}
        {choices('Includes the actions', type.actions)}
      </WriteForm>
    </Dialog>
  );
}

export function RemoveRoleDialog({ type, role, onClose }: DialogProps & { role: Role }): ReactNode {
  const { client } = trpc.useUtils();
  const submission = useSubmission(
    (reason = '') => client.permissions.removeRole.mutate({ type: type.name, name: role.name, reason }),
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

import { type ReactNode, useState } from 'react';
import { failureOf, trpc } from '../../api/index.ts';
import { RowCombobox, useTypes } from '../../permissions/index.ts';
import { useActiveTenant, useShell } from '../../session/index.ts';
import {
  Button,
  Checkbox,
  Combobox,
  Dialog,
  DialogFooter,
  Field,
  type Option,
  Secret,
  Select,
  useFixedOptions,
} from '../../ui/index.ts';
import { AccountForm, TextField } from '../account-form.tsx';
import { actionWords } from './token-words.ts';

export interface TokenOwner {
  /** Absent for one's own tokens. */
  serviceAccount?: Option['id'];
}

type ActionOption = Option & { pair: [string, string] };

export function NewTokenDialog({ serviceAccount, onClose }: TokenOwner & { onClose: () => void }): ReactNode {
  const { mutate, data, error, isPending } = trpc.account.tokens.create.useMutation();
  const types = useTypes().data ?? [];
  const activeType = useShell().tenants.type;
  const tenantType = types.find(({ name, tenantType }) => name === (activeType ?? tenantType));
  const active = useActiveTenant();
  const [tenant, setTenant] = useState<Option[]>(active ? [active] : []);
  const [actions, setActions] = useState<ActionOption[]>([]);
  const choices = useFixedOptions(
    types.flatMap(({ name, actions }) =>
      actions.map(
        (action): ActionOption => ({
          id: `${name}.${action}`,
          label: actionWords([name, action], types),
          pair: [name, action],
        }),
      ),
    ),
  );
  const { fields } = failureOf(error);

  return (
    <Dialog title={data ? 'Copy your token' : 'New token'} onClose={onClose}>
      {data ? (
        <Secret label="Token" value={data.token} onClose={onClose} />
      ) : (
        <AccountForm
          error={error}
          onSubmit={(text) =>
            mutate({
              name: text('name'),
              days: Number(text('days')) || undefined,
              readOnly: text('readOnly') !== '',
              actions: actions.length > 0 ? actions.map(({ pair }) => pair) : undefined,
              tenant: tenant[0]?.id,
              serviceAccount,
            })
          }
        >
          <TextField name="name" label="Name" hint="What it is for." autoComplete="off" error={error} />
          <Field label="Expires">
            <Select name="days" defaultValue="90">
              <option value="7">In 7 days</option>
              <option value="30">In 30 days</option>
              <option value="90">In 90 days</option>
              <option value="365">In a year</option>
              <option value="">Never</option>
            </Select>
          </Field>
          {tenantType && (
            <Field label={tenantType.title} error={fields.tenant}>
              <RowCombobox
                clearable
                label={tenantType.title}
                resource={tenantType.name}
                placeholder="Any"
                value={tenant}
                onChange={setTenant}
              />
            </Field>
          )}
          <Field
            label="Actions"
            hint="To change a row, it must also view it and the rows that it refers to."
            error={fields.actions}
          >
            <Combobox
              multiple
              clearable
              label="Actions"
              placeholder="All"
              source={choices}
              value={actions}
              onChange={setActions}
            />
          </Field>
          <Checkbox name="readOnly" label="Read-only" />
          <DialogFooter>
            <Button onClick={onClose}>Cancel</Button>
            <Button type="submit" variant="primary" pending={isPending}>
              Create token
            </Button>
          </DialogFooter>
        </AccountForm>
      )}
    </Dialog>
  );
}

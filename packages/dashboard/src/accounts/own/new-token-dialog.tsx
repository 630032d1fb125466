import type { ReactNode } from 'react';
import { trpc } from '../../api/index.ts';
import { Button, Checkbox, copy, Dialog, DialogFooter, Field, Input, Select } from '../../ui/index.ts';
import { AccountForm, TextField } from '../account-form.tsx';

export function NewTokenDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { mutate, data, error, isPending } = trpc.account.tokens.create.useMutation();
  return (
    <Dialog title={data ? 'Copy your token' : 'New token'} onClose={onClose}>
      {data ? (
        <CreatedToken token={data.token} onClose={onClose} />
      ) : (
        <AccountForm
          error={error}
          onSubmit={(text) =>
            mutate({
              name: text('name'),
              days: Number(text('days')) || undefined,
              readOnly: text('readOnly') !== '',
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

function CreatedToken({ token, onClose }: { token: string; onClose: () => void }): ReactNode {
  return (
    <>
      <Field label="Token" hint="It is not kept, so it cannot be shown again.">
        <Input
          readOnly
          autoFocus
          value={token}
          className="font-mono text-xs"
          onFocus={({ target }) => target.select()}
        />
      </Field>
      <DialogFooter>
        <Button onClick={() => copy(token, 'Token copied')}>Copy</Button>
        <Button variant="primary" onClick={onClose}>
          Done
        </Button>
      </DialogFooter>
    </>
  );
}

import type { ReactNode } from 'react';
import { trpc } from '../../api/index.ts';
import { Button, Dialog, DialogFooter, toast } from '../../ui/index.ts';
import { AccountForm, newPasswordProps, TextField } from '../account-form.tsx';

const currentPasswordProps = {
  name: 'currentPassword',
  label: 'Current password',
  type: 'password',
  autoComplete: 'current-password',
};

export function PasswordDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { mutate, error, isPending } = trpc.account.changePassword.useMutation({
    onSuccess() {
      toast('Password changed');
      onClose();
    },
  });
  return (
    <Dialog
      title="Change password"
      description="Your other sign-ins end. Your tokens go on working."
      onClose={onClose}
    >
      <AccountForm
        error={error}
        onSubmit={(text) =>
          mutate({ currentPassword: text('currentPassword'), newPassword: text('newPassword') })
        }
      >
        <TextField {...currentPasswordProps} error={error} />
        <TextField name="newPassword" label="New password" {...newPasswordProps} error={error} />
        <DialogFooter>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" pending={isPending}>
            Change password
          </Button>
        </DialogFooter>
      </AccountForm>
    </Dialog>
  );
}

export function AddressDialog({
  hasPassword,
  onClose,
}: {
  hasPassword: boolean;
  onClose: () => void;
}): ReactNode {
  const { mutate, error, isPending } = trpc.account.preferAddress.useMutation({
    onSuccess(_, { email }) {
      toast(`A link is on its way to ${email}`);
      onClose();
    },
  });
  return (
    <Dialog
      title="Change where mail goes"
      description="Notices and password links go there once you confirm it. You still sign in with your account’s email."
      onClose={onClose}
    >
      <AccountForm
        error={error}
        onSubmit={(text) => mutate({ email: text('email'), currentPassword: text('currentPassword') })}
      >
        <TextField name="email" label="Preferred address" type="email" autoComplete="email" error={error} />
        {hasPassword && <TextField {...currentPasswordProps} error={error} />}
        <DialogFooter>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" pending={isPending}>
            Send me a link
          </Button>
        </DialogFooter>
      </AccountForm>
    </Dialog>
  );
}

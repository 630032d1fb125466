import type { ReactNode } from 'react';
import { type Outputs, trpc } from '../../api/index.ts';
import { Button, humanize, Loaded, Section, toast } from '../../ui/index.ts';
import { AccountForm, TextField } from '../account-form.tsx';

const profileOfKind = {
  staff: { name: 'jobTitle', label: 'Job title', autoComplete: 'organization-title' },
  customer: { name: 'company', label: 'Company', autoComplete: 'organization' },
} as const;

type Me = NonNullable<Outputs['account']['me']>;

export function Profile({ me }: { me: Me }): ReactNode {
  const fixed = { Name: me.name, 'Signs in as': me.login, ...(!me.ownTable && { Kind: humanize(me.kind) }) };
  const description = me.ownTable
    ? 'These come from the app that your account belongs to.'
    : 'Your name, address and kind of account are set by an administrator.';
  return (
    <Section title="Profile" description={description}>
      <dl className="grid grid-cols-[6rem_1fr] gap-x-4 gap-y-1.5 rounded-lg border bg-subtle p-3">
        {Object.entries(fixed).map(([term, value]) => (
          <div key={term} className="contents">
            <dt className="text-muted">{term}</dt>
            <dd className="min-w-0 wrap-anywhere">{value}</dd>
          </div>
        ))}
      </dl>
      {!me.ownTable && <ProfileForm me={me} />}
    </Section>
  );
}

/** The columns of the ready-made table that a person fills in themselves. */
function ProfileForm({ me }: { me: Me }): ReactNode {
  const row = trpc.user.get.useQuery({ id: me.id });
  const { mutate, error, isPending } = trpc.user.update.useMutation({
    onSuccess: () => toast('Profile saved'),
  });
  const own = profileOfKind[me.kind];

  return (
    <Loaded query={row}>
      {({ values }) => (
        <AccountForm
          error={error}
          onSubmit={(text) =>
            mutate({
              id: me.id,
              values: { [own.name]: text(own.name) || null, phone: text('phone') || null },
            })
          }
        >
          <fieldset disabled={me.readOnly} className="grid gap-4 sm:grid-cols-2">
            <TextField {...own} required={false} defaultValue={values[own.name] ?? ''} error={error} />
            <TextField
              name="phone"
              label="Phone"
              type="tel"
              autoComplete="tel"
              hint="With the country code, for text messages."
              required={false}
              defaultValue={values.phone ?? ''}
              error={error}
            />
          </fieldset>
          {!me.readOnly && (
            <Button type="submit" className="w-fit" pending={isPending}>
              Save profile
            </Button>
          )}
        </AccountForm>
      )}
    </Loaded>
  );
}

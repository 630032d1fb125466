import { type ReactNode, useState } from 'react';
import { type Outputs, trpc } from '../../api/index.ts';
import { useSubmission, validValues, WriteForm } from '../../forms/index.ts';
import { Field, humanize, type Option, Select, toast } from '../../ui/index.ts';
import type { Target } from '../answers.ts';
import { parseSubject } from '../paths.ts';
import { SubjectCombobox } from '../subject-combobox.tsx';
import { listed, lowered } from '../words.ts';
import { EndField, momentOf, noEnd } from './end-field.tsx';

type Offer = Outputs['permissions']['grantable'][number];

interface GrantFormProps {
  target: Target;
  onClose: () => void;
  /** Fields that come first, such as one that chooses the target. */
  children?: ReactNode;
}

const fields = ['to', 'permission', 'until'].map((name) => ({ name }));

export function GrantForm({ target, onClose, children }: GrantFormProps): ReactNode {
  const { client } = trpc.useUtils();
  const grantable = trpc.permissions.grantable.useQuery(target);
  const offers = grantable.data ?? [];
  const [who, setWho] = useState<Option[]>([]);
  const [name, setName] = useState<string>();
  const [chosenEnd, setEnd] = useState(noEnd);
  const offer = offers.find((each) => each.name === name) ?? leastOf(offers);
  const end = offer?.needsEnd && chosenEnd.choice === 'never' ? { ...chosenEnd, choice: 'set' } : chosenEnd;

  const submission = useSubmission(
    async (reason) => {
      const to = parseSubject(String(who[0]?.id));
      const until = momentOf(end);
      if (to && offer && reason && until !== undefined)
        return client.permissions.grant.mutate({ ...target, to, permission: offer.name, until, reason });
      const errors = {
        ...(!to && { to: 'Choose a person or a group.' }),
        ...(!offer && { permission: 'Choose a role.' }),
        ...(until === undefined && { until: 'Give a day and a time.' }),
        ...(!reason && { reason: 'Give a reason; it goes on the record.' }),
      };
      return validValues({ values: {}, errors });
    },
    ({ changed }) => {
      toast(changed ? `Granted to ${who[0]?.label}` : 'They have this grant already');
      onClose();
    },
  );
  const { errors } = submission;

  return (
    <WriteForm
      submission={submission}
      submitLabel="Grant"
      fields={fields}
      withReason="required"
      onCancel={onClose}
    >
      {children}
      <Field label="Who" required error={errors.to}>
        <SubjectCombobox label="Who" type={target.type} value={who} onChange={setWho} />
      </Field>
      <Field
        label="Role"
        hint={hintFor(offer, grantable.isPending)}
        error={errors.permission ?? grantable.error?.message}
      >
        <Select
          aria-busy={grantable.isPending}
          value={offer?.name ?? ''}
          onChange={(event) => setName(event.target.value)}
        >
          <Offers label="Roles" offers={offers.filter(({ kind }) => kind === 'role')} />
          <Offers label="One action alone" offers={offers.filter(({ kind }) => kind === 'action')} />
        </Select>
      </Field>
      <EndField value={end} onChange={setEnd} required={offer?.needsEnd ?? false} error={errors.until} />
    </WriteForm>
  );
}

/** The form starts from the smallest role that shows the row, so that haste gives away little. */
function leastOf(offers: readonly Offer[]): Offer | undefined {
  const roles = offers.filter(({ kind, actions }) => kind === 'role' && actions.includes('view'));
  return roles.toSorted((a, b) => a.actions.length - b.actions.length)[0] ?? offers[0];
}

function hintFor(offer: Offer | undefined, loading: boolean): string {
  if (!offer) return loading ? 'Loading…' : 'You hold nothing here that can be granted.';
  return offer.actions.length > 0 ? `Includes ${listed(offer.actions.map(lowered))}.` : 'Includes no action.';
}

function Offers({ label, offers }: { label: string; offers: readonly Offer[] }): ReactNode {
  if (offers.length === 0) return null;
  return (
    <optgroup label={label}>
      {offers.map(({ name }) => (
        <option key={name} value={name}>
          {humanize(name)}
        </option>
      ))}
    </optgroup>
  );
}

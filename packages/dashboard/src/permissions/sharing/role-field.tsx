import { type ReactNode, useState } from 'react';
import { type Outputs, trpc } from '../../api/index.ts';
import { Field, humanize, Select } from '../../ui/index.ts';
import type { Target } from '../answers.ts';
import { listed, lowered } from '../words.ts';

type Offer = Outputs['permissions']['grantable'][number];

interface RoleChoice {
  offer: Offer | undefined;
  field(error: string | undefined): ReactNode;
}

/** The choice among what this person may give on the target. */
export function useRoleField(target: Target, suits: (offer: Offer) => boolean = () => true): RoleChoice {
  const grantable = trpc.permissions.grantable.useQuery(target);
  const offers = grantable.data?.filter(suits) ?? [];
  const [name, setName] = useState<string>();
  const offer = offers.find((each) => each.name === name) ?? leastOf(offers);
  return {
    offer,
    field: (error) => (
      <Field
        label="Role"
        hint={hintFor(offer, grantable.isPending)}
        error={error ?? grantable.error?.message}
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
    ),
  };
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

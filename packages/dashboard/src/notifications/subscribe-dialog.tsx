import type { ResourceDescription, Row } from '@ambit/permissions';
import { type ReactNode, useState } from 'react';
import { type Pages, trpc } from '../api/index.ts';
import { useSubmission, WriteForm } from '../forms/index.ts';
import { RowCombobox } from '../permissions/index.ts';
import { labelOf } from '../resources/index.ts';
import {
  Checkbox,
  Dialog,
  Field,
  inSentence,
  type Option,
  Select,
  Setting,
  Settings,
  ShowMore,
  toast,
} from '../ui/index.ts';
import { type Kind, kindsInWords, kindWords, type Subscription } from './kinds.ts';
import { UnsubscribeButton } from './unsubscribe-button.tsx';
import { useOffered } from './use-offered.ts';

interface SubscribeDialogProps {
  resource: ResourceDescription;
  row: Row | undefined;
  own: Subscription | undefined;
  subscribers: Pages<Subscription>;
  onClose: () => void;
}

export function SubscribeDialog({
  resource,
  row,
  own,
  subscribers,
  onClose,
}: SubscribeDialogProps): ReactNode {
  const offeredKinds: Kind[] = row ? ['update', 'delete'] : ['create', 'update', 'delete'];
  const [kinds, setKinds] = useState(own?.kinds ?? offeredKinds);
  const [who, setWho] = useState('you');
  const [others, setOthers] = useState<Option[]>([]);
  const [other] = others;
  const api = trpc.useUtils().client.notifications.subscriptions;

  const submission = useSubmission(
    () => {
      const wish = { resource: resource.name, id: row?.id, kinds };
      if (!other) return api.subscribe.mutate(wish);
      return api.subscribeOther.mutate({
        ...wish,
        [who === 'user' ? 'userId' : 'groupId']: other.id,
      });
    },
    () => {
      toast(other ? `${other.label} is subscribed` : 'You are subscribed');
      if (other) setOthers([]);
      else onClose();
    },
  );
  const noun = who === 'user' ? 'Person' : 'Group';
  const missing = kinds.length === 0 ? 'Choose at least one kind of change.' : undefined;

  return (
    <Dialog
      title={
        row
          ? `Subscribe to this ${inSentence(resource.title)}`
          : `Subscribe to all ${inSentence(resource.pluralTitle)}`
      }
      description={
        row ? labelOf(row) : 'Every one that the subscriber may see, whatever this list’s filters.'
      }
      onClose={onClose}
    >
      <WriteForm
        submission={submission}
        submitLabel={own && who === 'you' ? 'Save' : 'Subscribe'}
        refusal={who !== 'you' && !other ? `Choose a ${inSentence(noun)}.` : missing}
        onCancel={onClose}
      >
        {useOffered('subscribeOthers') && (
          <Field label="Subscriber">
            <Select
              value={who}
              onChange={({ target }) => {
                setWho(target.value);
                setOthers([]);
              }}
            >
              <option value="you">You</option>
              <option value="user">Another person</option>
              <option value="group">A group</option>
            </Select>
          </Field>
        )}
        {who !== 'you' && (
          <Field label={noun} hint="This gives no access. Each hears only of what they may see.">
            <RowCombobox key={who} resource={who} label={noun} value={others} onChange={setOthers} />
          </Field>
        )}
        <fieldset>
          <legend className="mb-1.5 font-medium">When {row ? 'it' : 'one'} is</legend>
          <div className="flex flex-wrap gap-x-5 gap-y-1.5">
            {offeredKinds.map((kind) => (
              <Checkbox
                key={kind}
                label={kindWords[kind]}
                checked={kinds.includes(kind)}
                onChange={({ target }) =>
                  setKinds(
                    offeredKinds.filter((each) => (each === kind ? target.checked : kinds.includes(each))),
                  )
                }
              />
            ))}
          </div>
          <p className="mt-1.5 text-xs text-muted">Nobody is told of their own changes.</p>
        </fieldset>
      </WriteForm>
      <Subscribers pages={subscribers} />
    </Dialog>
  );
}

function Subscribers({ pages }: { pages: SubscribeDialogProps['subscribers'] }): ReactNode {
  if (!pages.data?.length) return null;
  return (
    <div className="flex flex-col gap-1.5">
      <h3 className="font-medium">Subscribers</h3>
      <Settings label="Subscribers">
        {pages.data.map((subscription) => {
          const { kind, label } = subscription.subscriber;
          const name = kind === 'you' ? 'You' : label;
          return (
            <Setting key={subscription.id} title={name} note={kindsInWords(subscription.kinds)}>
              <UnsubscribeButton subscription={subscription} name={name} />
            </Setting>
          );
        })}
      </Settings>
      <ShowMore pages={pages} />
    </div>
  );
}

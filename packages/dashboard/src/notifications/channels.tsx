import { type ReactNode, useState } from 'react';
import { type Outputs, trpc } from '../api/index.ts';
import { Link } from '../routing/index.ts';
import { Checkbox, Loaded, Setting, Settings, toast } from '../ui/index.ts';

type Stored = Outputs['notifications']['channels']['get'];

export function Channels(): ReactNode {
  const channels = trpc.notifications.channels.get.useQuery();
  return <Loaded query={channels}>{(stored) => <Choices {...stored} />}</Loaded>;
}

function Choices({ chosen: stored, address, phone, smsRefusal }: Stored): ReactNode {
  const [edits, setEdits] = useState<Partial<Stored['chosen']>>({});
  const chosen = { ...stored, ...edits };
  const save = trpc.notifications.channels.set.useMutation({
    onSuccess: () => toast('Saved'),
    onError({ message }) {
      setEdits({});
      toast(message, 'danger');
    },
  });

  function choice(channel: keyof typeof chosen, label: string, note: string, refused = false): ReactNode {
    const box = (
      <Checkbox
        label={label}
        checked={chosen[channel]}
        disabled={refused && !chosen[channel]}
        onChange={({ target: { checked } }) => {
          setEdits({ ...edits, [channel]: checked });
          save.mutate({ [channel]: checked });
        }}
      />
    );
    return <Setting title={box} note={<span className="block pl-5.5">{note}</span>} />;
  }

  return (
    <div className="flex flex-col gap-3">
      <Settings label="Channels">
        {choice('inbox', 'Inbox', 'Here in the dashboard, for 90 days.')}
        {choice('mail', 'Mail', address ? `To ${address}.` : 'Your account has no address.')}
        {choice('sms', 'SMS', smsRefusal ?? `To ${phone}.`, smsRefusal !== undefined)}
      </Settings>
      <p className="text-muted">
        These hold for all your subscriptions. Your address and number are in{' '}
        <Link href="/account" className="link">
          your account
        </Link>
        .
      </p>
    </div>
  );
}

import { ChevronRight, LoaderCircle } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Outputs } from '../../api/index.ts';
import { Avatar } from '../../ui/index.ts';

interface DemoAccountsProps {
  accounts: Outputs['signIn']['methods']['demoAccounts'];
  /** The address that is signing in. */
  pending: string | undefined;
  onChoose: (email: string) => void;
}

export function DemoAccounts({ accounts, pending, onChoose }: DemoAccountsProps): ReactNode {
  return (
    <section className="bg-subtle px-4 pt-6 pb-4 max-md:border-t md:w-96 md:border-l lg:w-112">
      <h2 className="px-2 text-base font-semibold">Or try the demo as</h2>
      <p className="px-2 text-muted">The same help desk looks different to each of them.</p>
      <ul className="mt-3">
        {accounts.map(({ email, name, description }) => (
          <li key={email}>
            <button
              type="button"
              className="flex w-full items-start gap-2.5 rounded-md p-2 text-left hover:bg-hover"
              onClick={() => onChoose(email)}
            >
              <Avatar name={name} />
              <span className="min-w-0 flex-1">
                <span className="flex flex-wrap items-baseline gap-x-2">
                  <span className="font-medium">{name}</span>{' '}
                  <span className="text-xs text-muted">{email}</span>
                </span>{' '}
                <span className="block text-muted">{description}</span>
              </span>
              <span className="self-center text-muted">
                {pending === email ? <LoaderCircle className="animate-spin" /> : <ChevronRight />}
              </span>
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}

import { ChevronRight, Mails } from 'lucide-react';
import type { ReactNode } from 'react';
import { trpc } from '../api/index.ts';
import { useViewer } from '../session/index.ts';
import { EmptyState, Loaded, Notice, PageBody, PageHeader, Time } from '../ui/index.ts';
import { OfferedPage } from './offered-page.tsx';

const title = 'Demo mailbox';

export function MailboxPage(): ReactNode {
  return (
    <OfferedPage
      part="mailbox"
      title={title}
      refusal="Mail is shown only in the demo, and only to its owner."
    >
      <PageHeader title={title} />
      <PageBody width="narrow">
        <Mailbox />
      </PageBody>
    </OfferedPage>
  );
}

function Mailbox(): ReactNode {
  const mailbox = trpc.notifications.mailbox.useQuery(undefined, { refetchInterval: 5000 });
  const whose = useViewer().me?.superuser ? 'As a superuser, you see everyone’s.' : 'You see your own.';
  return (
    <div className="flex flex-col gap-4">
      <Notice>No mail server is set, so mail stays in the data folder. {whose}</Notice>
      <Loaded query={mailbox}>
        {(mail) =>
          mail.length === 0 ? (
            <EmptyState title="No mail yet" icon={Mails}>
              Notices, invitations and password links arrive here.
            </EmptyState>
          ) : (
            <ul aria-label="Mail" className="divide-y rounded-lg border">
              {mail.map(({ id, subject, to, sentAt, text }) => (
                <li key={id}>
                  <details className="group wrap-anywhere">
                    <summary className="flex cursor-default list-none gap-2 px-3 py-2.5 -outline-offset-2">
                      <ChevronRight className="mt-0.5 text-muted group-open:rotate-90" />
                      <span className="min-w-0">
                        <span className="block font-medium">{subject}</span>
                        <span className="text-muted">
                          To {to} · <Time value={sentAt} />
                        </span>
                      </span>
                    </summary>
                    <p className="pr-3 pb-3 pl-9 whitespace-pre-wrap">{withOwnLinks(text)}</p>
                  </details>
                </li>
              ))}
            </ul>
          )
        }
      </Loaded>
    </div>
  );
}

/** Only an address of this site, alone on its line, is a link. Users' text never has a line to itself. */
function withOwnLinks(text: string): ReactNode[] {
  return text.split(/(?<=^ *)(https?:\/\/\S+)$/m).map((part, index) =>
    index % 2 === 1 && part.startsWith(`${location.origin}/`) ? (
      <a key={part} href={part} className="link">
        {part}
      </a>
    ) : (
      part
    ),
  );
}

import type { ReactNode } from 'react';
import type { RowProps } from '../../slots/index.ts';
import { inSentence, Section } from '../../ui/index.ts';
import { GrantList } from '../records/grant-list.tsx';
import { HistoryList } from '../records/history-list.tsx';
import { useType } from '../use-types.ts';
import { PeopleWithAccess } from './people-with-access.tsx';
import { ShareButton } from './share-button.tsx';
import { ShareLinkButton } from './share-link-button.tsx';

export function SharingPanel({ resource, row }: RowProps): ReactNode {
  const target = { type: resource.name, id: row.id };
  const noun = inSentence(resource.title);
  const takesGrants = useType(resource.name)?.takesGrants ?? true;
  return (
    <div className="flex flex-col gap-8">
      {takesGrants && (
        <Section
          title="Shared with"
          actions={
            <>
              <ShareLinkButton resource={resource} row={row} />
              <ShareButton resource={resource} row={row} label="Add a grant" />
            </>
          }
        >
          <GrantList filter={target} empty={`Nobody has a grant on this ${noun} itself.`} />
        </Section>
      )}
      <PeopleWithAccess target={target} />
      {takesGrants && (
        <Section title="Sharing history">
          <HistoryList filter={{ ...target, limit: 10 }} empty={`This ${noun} has never been shared.`} />
        </Section>
      )}
    </div>
  );
}

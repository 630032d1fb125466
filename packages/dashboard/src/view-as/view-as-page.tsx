import type { ReactNode } from 'react';
import { peopleIn, useTypes, WithTypes } from '../permissions/index.ts';
import { NotAllowed } from '../shell/index.ts';
import { PageBody, PageHeader, Section } from '../ui/index.ts';
import { aboutViewAs, ViewAsForm } from './view-as-form.tsx';

const title = 'View as';

export function useMayViewAs(): boolean {
  return peopleIn(useTypes().data)?.might.includes('viewAs') ?? false;
}

export function ViewAsPage(): ReactNode {
  return (
    <WithTypes title={title}>
      {(types) => {
        const people = peopleIn(types);
        if (!people?.might.includes('viewAs'))
          return <NotAllowed title={title}>You may not view the dashboard as anyone else.</NotAllowed>;
        return (
          <>
            <PageHeader title={title} />
            <PageBody width="narrow">
              <Section title="See what they see" description={aboutViewAs}>
                <ViewAsForm people={people.name} />
              </Section>
            </PageBody>
          </>
        );
      }}
    </WithTypes>
  );
}

import type { ResourceDescription } from '@ambit/permissions';
import { type ReactNode, useState } from 'react';
import { trailOf } from '../resources/index.ts';
import { useViewer } from '../session/index.ts';
import { NotAllowed, WithResource } from '../shell/index.ts';
import { inSentence, PageBody, PageHeader, Section } from '../ui/index.ts';
import { DropZone } from './file-picker.tsx';
import { ImportReview } from './import-review.tsx';

export function ImportPage(): ReactNode {
  return <WithResource keep>{(resource) => <Import resource={resource} />}</WithResource>;
}

function Import({ resource }: { resource: ResourceDescription }): ReactNode {
  const { me } = useViewer();
  const [picked, setPicked] = useState<{ file: File; turn: number }>();
  const plural = inSentence(resource.pluralTitle);
  const header = { title: `Import ${plural}`, trail: trailOf(resource) };
  const pick = (file: File): void => setPicked((last) => ({ file, turn: (last?.turn ?? 0) + 1 }));

  if (!me || !(resource.can.create || resource.can.update)) {
    return <NotAllowed {...header}>You may not create or update {plural}.</NotAllowed>;
  }
  return (
    <>
      <PageHeader {...header} />
      {picked ? (
        <ImportReview
          key={picked.turn}
          resource={resource}
          file={picked.file}
          onPick={pick}
          onReset={() => setPicked(undefined)}
        />
      ) : (
        <PageBody width="narrow">
          <DropZone onPick={pick} />
          <Guide resource={resource} />
        </PageBody>
      )}
    </>
  );
}

function Guide({ resource: { fields, links, can } }: { resource: ResourceDescription }): ReactNode {
  const titles = (some: readonly { title: string }[]): string => some.map(({ title }) => title).join(', ');
  const optional = [...fields.filter(({ required }) => !required), ...links].filter(
    ({ creatable, updatable }) => creatable || updatable,
  );
  const keys = titles(fields.filter(({ key }) => key));
  const points = {
    'A new row needs': titles(fields.filter(({ required }) => required)),
    'Other columns': titles(optional),
    'To change rows':
      can.update && can.list && keys && `Export the list, edit it, and keep ${keys} as it is.`,
  };
  return (
    <Section
      title="What the file should hold"
      description="A row of headings, in any order, and a row for each record."
    >
      <dl className="grid gap-x-6 sm:grid-cols-[auto_1fr] sm:gap-y-2">
        {Object.entries(points)
          .filter(([, text]) => text)
          .map(([term, text]) => (
            <div key={term} className="contents">
              <dt className="text-muted">{term}</dt>
              <dd className="max-sm:mb-2">{text}</dd>
            </div>
          ))}
      </dl>
    </Section>
  );
}

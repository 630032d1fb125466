import { Radar } from 'lucide-react';
import type { ReactNode } from 'react';
import { trpc } from '../../api/index.ts';
import { useViewer } from '../../session/index.ts';
import {
  EmptyState,
  Field,
  humanize,
  Loaded,
  PageBody,
  PageHeader,
  Section,
  Tabs,
  useAddress,
} from '../../ui/index.ts';
import { ActionLinks } from '../action-links.tsx';
import type { Subject, TypeDescription } from '../answers.ts';
import { Line, Lines, NoLines } from '../lines.tsx';
import { parseSubject, subjectText } from '../paths.ts';
import { GrantList } from '../records/grant-list.tsx';
import { SubjectCombobox } from '../subject-combobox.tsx';
import { WithTypes } from '../with-types.tsx';
import { subjectWords } from '../words.ts';
import { AccessibleRows, whyFor } from './accessible-rows.tsx';

const title = 'Access';

export function AccessPage(): ReactNode {
  return <WithTypes title={title}>{(types) => <Access types={types} />}</WithTypes>;
}

function about(of: Subject): string {
  if (of === 'public') return 'What anyone may see without signing in.';
  if (of === 'signedIn') return 'What anyone may see just by being signed in.';
  return 'user' in of
    ? 'All that they may see, and what they may do to it.'
    : 'What being one of them gives, whoever one is. A member may have more in other ways.';
}

function Access({ types }: { types: TypeDescription[] }): ReactNode {
  const { params, update } = useAddress();
  const of = parseSubject(params.get('of'));
  const reach = trpc.permissions.reach.useQuery({ of: of ?? 'public' }, { enabled: of !== undefined });
  const chosen = of && reach.data ? [{ id: subjectText(of), label: subjectWords(reach.data.of, types) }] : [];
  const titleOf = (type: string): string =>
    types.find(({ name }) => name === type)?.pluralTitle ?? humanize(type);
  // The tabs start with the types that have the most to tell.
  const richness = (type: string): number =>
    types.find(({ name, kind }) => name === type && kind === 'rows')?.actions.length ?? 0;
  const caveat = useViewer().me?.superuser ? '' : ' Of another’s access, you see only what you may share.';

  return (
    <>
      <PageHeader title={title} />
      <PageBody>
        <Field label="Person or group" className="max-w-sm">
          <SubjectCombobox
            label="Person or group"
            value={chosen}
            onChange={([option]) => update({ of: String(option?.id), tab: null })}
          />
        </Field>
        {of ? (
          <Loaded query={reach}>
            {({ counts, sets }) => (
              <>
                <Section title="Has access to" description={`${about(of)}${caveat}`}>
                  {counts.length === 0 ? (
                    <NoLines>Nothing, among what you may share.</NoLines>
                  ) : (
                    <Tabs
                      key={subjectText(of)}
                      label="Access by type"
                      tabs={counts
                        .toSorted((a, b) => richness(b.type) - richness(a.type) || b.count - a.count)
                        .map(({ type, count }) => ({
                          id: type,
                          label: (
                            <>
                              {titleOf(type)}{' '}
                              <span className="font-normal text-muted tabular-nums">
                                {count.toLocaleString()}
                              </span>
                            </>
                          ),
                          content: <AccessibleRows of={of} type={type} title={titleOf(type)} />,
                        }))}
                    />
                  )}
                </Section>
                {sets.length > 0 && (
                  <Section title="Other permissions">
                    <Lines label="Other permissions">
                      {sets.map(({ type, actions }) => (
                        <Line key={type} head={<span className="font-medium">{titleOf(type)}</span>}>
                          <ActionLinks actions={actions} why={whyFor(of, { type, id: null })} />
                        </Line>
                      ))}
                    </Lines>
                  </Section>
                )}
                <Section title="Grants made to them">
                  <GrantList filter={{ to: of, limit: 20 }} empty="None, on what you may share." />
                </Section>
              </>
            )}
          </Loaded>
        ) : (
          <EmptyState title="What can they open?" icon={Radar}>
            Choose a person or a group to see everything that is open to them, and what they may do there.
          </EmptyState>
        )}
      </PageBody>
    </>
  );
}

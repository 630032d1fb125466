import { CircleHelp } from 'lucide-react';
import type { ReactNode } from 'react';
import { useResourceQuery } from '../../api/index.ts';
import { labelOf } from '../../resources/index.ts';
import { useResource, useViewer } from '../../session/index.ts';
import { NotAllowed } from '../../shell/index.ts';
import {
  EmptyState,
  Field,
  humanize,
  inSentence,
  type Option,
  PageBody,
  PageHeader,
  Select,
  useAddress,
} from '../../ui/index.ts';
import type { TypeDescription } from '../answers.ts';
import { RowCombobox, visitor } from '../row-combobox.tsx';
import { TypeSelect } from '../type-select.tsx';
import { actionsOnRows, peopleIn, typeAsked } from '../use-types.ts';
import { WithTypes } from '../with-types.tsx';
import { Answer } from './answer.tsx';

const title = 'Why?';
const oneself: Option = { id: '', label: 'You' };

export function WhyPage(): ReactNode {
  const { params } = useAddress();
  const { resources } = useViewer();
  return (
    <WithTypes title={title}>
      {(all) => {
        const isViewable = ({ name }: TypeDescription): boolean =>
          resources.some((each) => each.name === name && each.can.view);
        const types = all.filter((each) => each.kind === 'set' || isViewable(each));
        const type = typeAsked(types, params.get('type'));
        if (!type) return <NotAllowed title={title}>There is nothing here that you may use.</NotAllowed>;
        return <Question types={types} type={type} people={peopleIn(all)?.name ?? ''} />;
      }}
    </WithTypes>
  );
}

/** The row that the address names, as a dropdown's value. */
function useChosen(resource: string, id: string | null): Option[] {
  const enabled = useResource(resource) !== undefined && id !== null;
  const { data } = useResourceQuery(resource, 'get', { id: id ?? '', include: {} }, { enabled });
  return enabled && data ? [{ id: data.id, label: labelOf(data) }] : [];
}

interface QuestionProps {
  types: TypeDescription[];
  type: TypeDescription;
  /** The resource of the users. */
  people: string;
}

function Question({ types, type, people }: QuestionProps): ReactNode {
  const { params, update } = useAddress();
  const actions = actionsOnRows(type);
  const action = actions.find((each) => each === params.get('action')) ?? actions[0] ?? '';
  const isSet = type.kind === 'set';
  // An address that names another type names a row of that type.
  const id = isSet || params.get('type') !== type.name ? null : params.get('id');
  const person = params.get('person');
  const userId = person === visitor.id ? null : (person ?? undefined);
  const user = useChosen(people, userId ?? null);
  const row = useChosen(type.name, id);

  return (
    <>
      <PageHeader title={title} />
      <PageBody>
        <div className="mx-auto flex w-full max-w-3xl flex-col gap-6">
          <div className="grid grid-cols-2 gap-3 lg:grid-cols-[4fr_3fr_3fr_6fr]">
            <Field label="Person">
              <RowCombobox
                label="Person"
                resource={people}
                first={[oneself, visitor]}
                value={userId === undefined ? [oneself] : userId === null ? [visitor] : user}
                onChange={([option]) => update({ person: String(option?.id) })}
              />
            </Field>
            <Field label="Action">
              <Select value={action} onChange={({ target }) => update({ action: target.value })}>
                {actions.map((each) => (
                  <option key={each} value={each}>
                    {humanize(each)}
                  </option>
                ))}
              </Select>
            </Field>
            <Field label="Type">
              <TypeSelect
                types={types}
                words={({ title }) => title}
                value={type.name}
                onChange={(name) => update({ type: name, id: null })}
              />
            </Field>
            {!isSet && (
              <Field label={type.title}>
                <RowCombobox
                  key={type.name}
                  label={type.title}
                  resource={type.name}
                  value={row}
                  onChange={([option]) => update({ type: type.name, id: String(option?.id) })}
                />
              </Field>
            )}
          </div>
          {isSet || id !== null ? (
            <Answer key={params.toString()} question={{ type: type.name, id, action, userId }} />
          ) : (
            <EmptyState title="Who may do what, and why" icon={CircleHelp}>
              Choose the {inSentence(type.title)} to see the path that allows the action, or what is missing.
            </EmptyState>
          )}
        </div>
      </PageBody>
    </>
  );
}

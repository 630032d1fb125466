import { type ReactNode, useState } from 'react';
import { inputAttributes, useChoices } from '../forms/index.ts';
import {
  Button,
  Field,
  humanize,
  Input,
  type Option,
  OptionList,
  Select,
  toggleOption,
  useFixedOptions,
} from '../ui/index.ts';
import { hasChoices, type Mode, modeOf, modesOf, modeTitles } from './filter-modes.ts';
import type { ActiveFilter, Filterable, Tests } from './filters.ts';

interface EditorProps extends ActiveFilter {
  resource: string;
  onChange: (tests: Tests) => void;
  onDone: () => void;
}

export function FilterEditor(props: EditorProps): ReactNode {
  const { field, tests, onChange } = props;
  const modes = modesOf(field);
  const [mode, setMode] = useState(modeOf(tests) ?? modes[0]);

  function changeMode(next: Mode | undefined): void {
    setMode(next);
    const chosen = tests.is ?? tests.not;
    if (next === 'empty' || next === 'filled') onChange({ empty: [String(next === 'empty')] });
    else if (chosen && (next === 'is' || next === 'not')) onChange({ [next]: chosen });
  }

  const picking = hasChoices(field) && (mode === 'is' || mode === 'not');
  return (
    <div className="flex flex-col-reverse">
      {picking ? (
        <PickValues {...props} mode={mode} />
      ) : (
        mode && <TypeValues key={mode} {...props} mode={mode} />
      )}
      <div className="flex h-11 items-center justify-between gap-2 border-b px-3">
        <span className="truncate font-medium">{field.title}</span>
        {modes.length > 1 && (
          <Select
            aria-label="Test"
            className="w-32 shrink-0"
            value={mode}
            onChange={(event) => changeMode(modes.find((each) => each === event.target.value))}
          >
            {modes.map((each) => (
              <option key={each} value={each}>
                {modeTitles[each]}
              </option>
            ))}
          </Select>
        )}
      </div>
    </div>
  );
}

function fixedOptions({ kind, enumValues = [] }: Filterable): Option[] {
  if (kind === 'boolean')
    return [
      { id: 'true', label: 'Yes' },
      { id: 'false', label: 'No' },
    ];
  return enumValues.map((id) => ({ id, label: humanize(id) }));
}

function PickValues({
  resource,
  field,
  tests,
  mode,
  onChange,
  onDone,
}: EditorProps & { mode: 'is' | 'not' }): ReactNode {
  const fromServer = useChoices(
    { resource, field: field.name, for: 'filter' },
    field.references !== undefined,
  );
  const fixed = useFixedOptions(fixedOptions(field));
  const selected: Option[] = (tests[mode] ?? []).map((id) => ({ id, label: id }));

  function pick(option: Option): void {
    const single = field.kind === 'boolean';
    onChange({ [mode]: (single ? [option] : toggleOption(selected, option)).map(({ id }) => String(id)) });
    if (single) onDone();
  }

  return (
    <OptionList
      label={field.title}
      source={field.references ? fromServer : fixed}
      selected={selected}
      onPick={pick}
    />
  );
}

function TypeValues({ field, tests, mode, onChange, onDone }: EditorProps & { mode: Mode }): ReactNode {
  const names =
    mode === 'between' ? (['from', 'to'] as const) : mode === 'empty' || mode === 'filled' ? [] : [mode];
  const attributes = inputAttributes[field.kind.startsWith('timestamp') ? 'date' : field.kind];

  function apply(typed: FormData): void {
    const entries = names.map((name) => [name, [String(typed.get(name))]]);
    onChange(names.length > 0 ? Object.fromEntries(entries) : { empty: [String(mode === 'empty')] });
    onDone();
  }

  return (
    <form action={apply} className="flex flex-col gap-3 p-3">
      {names.map((name, index) => (
        <Field key={name} label={mode === 'between' ? humanize(name) : 'Value'}>
          <Input
            name={name}
            autoFocus={index === 0}
            autoComplete="off"
            defaultValue={tests[name]?.[0]}
            {...attributes}
          />
        </Field>
      ))}
      <Button type="submit" variant="primary">
        Apply
      </Button>
    </form>
  );
}

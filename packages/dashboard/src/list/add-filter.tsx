import { ListFilter } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button, OptionList, Popover, useAddress, useFixedOptions } from '../ui/index.ts';
import { FilterEditor } from './filter-editor.tsx';
import { modesOf } from './filter-modes.ts';
import { type Filterable, filterChanges } from './filters.ts';
import type { ListState } from './use-list-state.ts';

interface AddFilterProps {
  resource: string;
  state: ListState;
}

export function AddFilter(props: AddFilterProps): ReactNode {
  const [open, setOpen] = useState(false);
  const trigger = (
    <Button variant="ghost" size="small">
      <ListFilter /> Filter
    </Button>
  );
  return (
    <Popover label="Add a filter" trigger={trigger} open={open} onOpenChange={setOpen} className="p-0">
      <Steps {...props} onDone={() => setOpen(false)} />
    </Popover>
  );
}

/** First the field, then its test. */
function Steps({ resource, state, onDone }: AddFilterProps & { onDone: () => void }): ReactNode {
  const { update } = useAddress();
  const [field, setField] = useState<Filterable>();
  const usable = state.fields.filter((each) => modesOf(each).length > 0);
  const source = useFixedOptions(usable.map((each) => ({ id: each.name, label: each.title, field: each })));

  if (!field)
    return <OptionList label="fields" source={source} onPick={(option) => setField(option.field)} />;
  const tests = state.filters.find((filter) => filter.field.name === field.name)?.tests ?? {};
  return (
    <FilterEditor
      resource={resource}
      field={field}
      tests={tests}
      onChange={(next) => update(filterChanges(field, next))}
      onDone={onDone}
    />
  );
}

import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useResourceQuery } from '../api/index.ts';
import { Popover, useAddress } from '../ui/index.ts';
import { formatValue } from '../values/index.ts';
import { FilterEditor } from './filter-editor.tsx';
import { type ActiveFilter, filterChanges } from './filters.ts';

type ChipProps = ActiveFilter & { resource: string };

/** The filter's tests in words: "is Open, Waiting", "from 3 Mar 2026". */
function useWords({ resource, field, tests }: ChipProps): string {
  const ids = [...(tests.is ?? []), ...(tests.not ?? [])];
  const enabled = field.references !== undefined && ids.length > 0;
  const { data, error } = useResourceQuery(
    resource,
    'options',
    { field: field.name, for: 'filter', ids },
    { enabled },
  );

  function word(text: string): string {
    if (field.references)
      return data?.rows.find(({ id }) => String(id) === text)?.label ?? (data || error ? 'Unknown' : '…');
    const kind = field.kind.startsWith('timestamp') ? 'date' : field.kind;
    return formatValue({ ...field, kind }, kind === 'boolean' ? text === 'true' : text);
  }

  const phrase = (lead: string, texts?: readonly string[]): string[] =>
    texts ? [`${lead} ${texts.map(word).join(', ')}`] : [];
  return [
    ...phrase('is', tests.is),
    ...phrase('is not', tests.not),
    ...phrase('contains', tests.contains),
    ...phrase('from', tests.from),
    ...phrase('up to', tests.to),
    ...(tests.empty ?? []).map((text) => (text === 'true' ? 'is empty' : 'is not empty')),
  ].join(' ');
}

export function FilterChip(props: ChipProps): ReactNode {
  const { field } = props;
  const { update } = useAddress();
  const [open, setOpen] = useState(false);
  const words = useWords(props);
  const trigger = (
    <button type="button" className="h-full min-w-0 truncate rounded-l-md pr-1 pl-2 hover:bg-hover">
      <span className="font-medium">{field.title}</span> {words}
    </button>
  );
  return (
    <div className="flex h-7 max-w-[min(100%,24rem)] items-center rounded-md bg-accent-soft text-accent-ink">
      <Popover
        label={`Filter by ${field.title}`}
        trigger={trigger}
        open={open}
        onOpenChange={setOpen}
        className="p-0"
      >
        <FilterEditor
          {...props}
          onChange={(tests) => update(filterChanges(field, tests))}
          onDone={() => setOpen(false)}
        />
      </Popover>
      <button
        type="button"
        aria-label={`Remove the ${field.title} filter`}
        className="h-full rounded-r-md px-1 hover:bg-hover"
        onClick={() => update(filterChanges(field, {}))}
      >
        <X />
      </button>
    </div>
  );
}

import type { ReactNode } from 'react';
import { SearchBox } from '../../list/index.ts';
import { PageBody, PageHeader, Select, useAddress } from '../../ui/index.ts';
import type { GrantEvent } from '../answers.ts';
import { TypeSelect } from '../type-select.tsx';
import { mightShare } from '../use-types.ts';
import { WithTypes } from '../with-types.tsx';
import { events, HistoryList } from './history-list.tsx';

const title = 'Grant history';

const isEvent = (name: string): name is GrantEvent['event'] => Object.hasOwn(events, name);

export function HistoryPage(): ReactNode {
  const { params, update } = useAddress();
  const search = params.get('q') ?? '';
  const type = params.get('type') ?? '';
  const event = params.get('event') ?? '';
  const filter = {
    search: search || undefined,
    type: type || undefined,
    event: isEvent(event) ? event : undefined,
  };
  return (
    <WithTypes title={title}>
      {(types) => (
        <>
          <PageHeader title={title} />
          <PageBody>
            <div className="-mb-2 flex flex-wrap items-center gap-2 [&_select]:min-h-7 [&_select+svg]:top-1.5">
              <div className="flex max-sm:w-full">
                <SearchBox label="Search reasons, names and roles" search={search} />
              </div>
              <TypeSelect
                aria-label="Type"
                any="Every type"
                className="max-sm:flex-1"
                types={types.filter((each) => each.takesGrants && mightShare(each))}
                value={type}
                onChange={(type) => update({ type })}
              />
              <Select
                aria-label="Event"
                className="max-sm:flex-1"
                value={event}
                onChange={({ target }) => update({ event: target.value })}
              >
                <option value="">Every event</option>
                {Object.entries(events).map(([name, { title }]) => (
                  <option key={name} value={name}>
                    {title}
                  </option>
                ))}
              </Select>
            </div>
            <HistoryList
              filter={filter}
              empty={
                search || type || event
                  ? 'Nothing matches, among what you may share.'
                  : 'No grant has changed on anything that you may share.'
              }
            />
          </PageBody>
        </>
      )}
    </WithTypes>
  );
}

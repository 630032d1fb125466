import { type ReactNode, useState } from 'react';
import { trpc } from '../../api/index.ts';
import { Badge, Input, LinkButton, Loaded, Section, Select, ShowMore, useDebounced } from '../../ui/index.ts';
import type { Target } from '../answers.ts';
import { Line, Lines, NoLines } from '../lines.tsx';
import { SubjectLine } from '../names.tsx';
import { pagesOf, searched } from '../paging.ts';
import { whyPath } from '../paths.ts';
import { actionsOnRows, useType } from '../use-types.ts';
import { listed, lowered } from '../words.ts';
import { WayLine } from './way-line.tsx';

export function PeopleWithAccess({ target }: { target: Target }): ReactNode {
  const type = useType(target.type);
  const [action, setAction] = useState('view');
  const [typed, setTyped] = useState('');
  const search = useDebounced(typed) || undefined;
  const query = trpc.permissions.people.useInfiniteQuery({ ...target, action, search, limit: 20 }, searched);
  const pages = pagesOf(query);

  const filters = (
    <div className="flex gap-2 max-sm:w-full">
      <Select
        aria-label="Access"
        className="max-sm:flex-1"
        value={action}
        onChange={(event) => setAction(event.target.value)}
      >
        {(type ? actionsOnRows(type) : [action]).map((each) => (
          <option key={each} value={each}>
            May {lowered(each)}
          </option>
        ))}
      </Select>
      <Input
        type="search"
        aria-label="Find a person"
        placeholder="Find a person…"
        className="flex-1 sm:w-44"
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
      />
    </div>
  );
  return (
    <Section title="Who has access" actions={filters}>
      <Loaded query={pages}>
        {(people) =>
          people.length === 0 ? (
            <NoLines>Nobody whom you may see.</NoLines>
          ) : (
            <Lines label="Who has access" busy={pages.stale}>
              {people.map(({ person, ways, actions, conditional }) => (
                <Line
                  key={person.id}
                  head={<SubjectLine subject={{ kind: 'user', row: person }} />}
                  tool={
                    <LinkButton
                      size="small"
                      variant="ghost"
                      aria-label={`Why? ${person.label}`}
                      href={whyPath(target, action, person.id)}
                    >
                      Why?
                    </LinkButton>
                  }
                >
                  {ways.map((way, index) => (
                    // biome-ignore lint/suspicious/noArrayIndexKey: a way has no identity, and holds no state
                    <WayLine key={index} way={way} type={target.type} />
                  ))}
                  {conditional && (
                    <p>
                      <Badge tone="warning">Depends on the request</Badge>
                    </p>
                  )}
                  {actions.length > 0 && (
                    <p className="text-xs text-muted">May {listed(actions.map(lowered))}</p>
                  )}
                </Line>
              ))}
            </Lines>
          )
        }
      </Loaded>
      <ShowMore pages={pages} />
    </Section>
  );
}

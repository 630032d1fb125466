import type { ReactNode } from 'react';
import { useViewer } from '../../session/index.ts';
import type { RowProps } from '../../slots/index.ts';
import { inSentence, Loaded, Notice } from '../../ui/index.ts';
import { ActionLinks } from '../action-links.tsx';
import { Line, Lines } from '../lines.tsx';
import { whyPath } from '../paths.ts';
import { actionsOnRows, useTypes } from '../use-types.ts';

/** What someone who may not share a row may know of its permissions: their own. */
export function OwnAccess({ resource, row }: RowProps): ReactNode {
  const readOnly = useViewer().me?.readOnly;
  const why = (action: string): string => whyPath({ type: resource.name, id: row.id }, action);
  return (
    <Loaded query={useTypes()}>
      {(types) => {
        const actions = types.filter(({ name }) => name === resource.name).flatMap(actionsOnRows);
        const refused = actions.filter((action) => !row.can.includes(action));
        return (
          <div className="flex flex-col gap-3">
            {readOnly && (
              <Notice>
                This access is read-only, so every change is refused, whatever the person may do.
              </Notice>
            )}
            <Lines label="Your access">
              <Line head="You may">
                <ActionLinks actions={actions.filter((action) => row.can.includes(action))} why={why} />
              </Line>
              {refused.length > 0 && (
                <Line head="You may not">
                  <ActionLinks actions={refused} why={why} />
                </Line>
              )}
            </Lines>
            <p className="text-muted">
              Choose an action to see why. Only those who may share this {inSentence(resource.title)} see who
              else has access.
            </p>
          </div>
        );
      }}
    </Loaded>
  );
}

import { type Access, forbidden } from '../engine/index.ts';
import type { OperationName } from './inputs.ts';
import { mightMeet } from './model/might.ts';
import type { Model } from './model/model.ts';
import { listActions, offers, onlyReads } from './model/needs.ts';

/** What can be refused before any row is read. The operation's own statements judge the rest. */
export interface Gate {
  /** The actions that the operation requires, for a person to read. */
  actions: string[];
  check(access: Access): Promise<void>;
}

export function gateOf(model: Model, operation: OperationName | 'action'): Gate {
  const things = model.pluralTitle.toLowerCase();
  const gate = (
    actions: string[],
    verb: string,
    passes: (access: Access) => Promise<boolean> | boolean,
  ): Gate => ({
    actions,
    async check(access) {
      if (!(await passes(access))) throw forbidden(access.actor, `You may not ${verb} ${things}.`);
    },
  });
  // Someone who is signed in is told no more than that a list is empty, or a row not found.
  const mayAsk = async (access: Access, ...actions: string[]): Promise<boolean> =>
    (access.actor.id !== null && access.actor.active) || mightMeet(access, model, actions);
  const mayCreate = async (access: Access): Promise<boolean> =>
    offers(model, 'create') && mightMeet(access, model, ['create']);
  const onRows = (kind: 'update' | 'delete'): Gate =>
    gate(['view', kind], kind, (access) => offers(model, kind) && mayAsk(access, 'view', kind));

  switch (operation) {
    case 'list':
    case 'count': {
      const actions = listActions(model);
      return gate(actions, 'list', (access) =>
        actions.includes('list') ? mightMeet(access, model, actions) : mayAsk(access, 'view'),
      );
    }
    case 'options':
      return gate(['view'], 'see', async (access) => (await mayAsk(access, 'view')) || mayCreate(access));
    case 'create':
      return gate(['create'], 'create', mayCreate);
    case 'upsert':
      return gate(
        ['create', 'update'],
        'save',
        async (access) =>
          (await mayCreate(access)) || (offers(model, 'update') && mayAsk(access, 'view', 'update')),
      );
    case 'update':
    case 'updateMany':
      return onRows('update');
    case 'delete':
    case 'deleteMany':
    case 'deletePreview':
      return onRows('delete');
    case 'link':
    case 'action':
      return gate(['view'], 'change', (access) => {
        const closed = onlyReads(access, model) || (operation === 'link' && model.config.readOnly);
        return !closed && mayAsk(access, 'view');
      });
    default:
      return gate(['view'], 'see', (access) => mayAsk(access, 'view'));
  }
}

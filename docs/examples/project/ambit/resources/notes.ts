import { actor, objectType, policy, resource, staff, where } from '@ambit/permissions';
import { users } from '@ambit/server/schema';
import { notes } from '../schema';

export const note = objectType('note', notes, { actions: ['view', 'create', 'update'] });

const own = where(notes.authorId, '=', actor(users.id));
export const notePolicy = policy(note, () => ({ view: own, create: staff, update: own }));

export const noteResource = resource(note, {
  label: notes.title,
  fields: { authorId: { stamp: 'create' } },
});

import type { Access } from '../../engine/index.ts';
import type { Field } from './field.ts';
import { mightMeet } from './might.ts';
import { isLink, type LinkModel, type Model } from './model.ts';
import { fieldNeeds, linkNeeds, type Needs, offers, type WriteKind } from './needs.ts';

/** What the actor might do with a field or link, on some row. */
export interface FieldAccess {
  readable: boolean;
  creatable: boolean;
  updatable: boolean;
}

export async function fieldAccessOf(
  access: Access,
  model: Model,
  part: Field | LinkModel,
): Promise<FieldAccess> {
  const { read } = part.config;
  const needs = (kind: WriteKind): Needs => {
    const own = isLink(part) ? linkNeeds(access, model, part, kind) : fieldNeeds(access, model, part, kind);
    if (isLink(part) && kind === 'update') return own && ['view', ...own];
    return own && offers(model, kind) ? [kind, ...(kind === 'update' ? ['view'] : []), ...own] : null;
  };
  return {
    readable: await mightMeet(access, model, read === false ? null : ['view', read ?? 'view']),
    creatable: await mightMeet(access, model, needs('create'), 'new'),
    updatable: await mightMeet(access, model, needs('update')),
  };
}

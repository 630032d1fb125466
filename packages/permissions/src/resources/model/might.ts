import { type Access, might, sessionOf } from '../../engine/index.ts';
import type { Model } from './model.ts';
import { isUnboundSuperuser, type Needs, superusersOnly } from './needs.ts';

/** Whether the actor could meet these needs on some stored row, or on a new one. It may say yes in vain. */
export async function mightMeet(
  access: Access,
  { type }: Model,
  needs: Needs,
  row: 'stored' | 'new' = 'stored',
): Promise<boolean> {
  for (const action of needs ?? []) {
    const met =
      action === superusersOnly
        ? isUnboundSuperuser(access)
        : type.actions.includes(action) && (await might(sessionOf(access), type, action, row));
    if (!met) return false;
  }
  return needs !== null;
}

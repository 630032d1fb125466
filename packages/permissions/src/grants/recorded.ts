import { sql } from 'drizzle-orm';
import { forbidden, type Session } from '../engine/index.ts';
import { badField } from '../policy/index.ts';

export const LONGEST_REASON = 1000;

/** Runs a change to grants or roles in a transaction, whose history the database signs with actor and reason. */
export async function recorded<Result>(
  session: Session,
  reason: string,
  change: (session: Session) => Promise<Result>,
): Promise<Result> {
  if (typeof reason !== 'string' || reason.trim() === '')
    throw badField('reason', 'Give a reason; it goes on the record.');
  if (reason.length > LONGEST_REASON)
    throw badField('reason', `Keep the reason to ${LONGEST_REASON} characters.`);
  if (reason.includes('\0'))
    throw badField('reason', 'The reason holds a NUL character, which cannot be stored.');
  if (session.actor.readOnly) throw forbidden(session.actor, 'This access is read-only.');

  return session.transaction(async (inner) => {
    const sign = (initiator: string, why: string): Promise<unknown> =>
      inner.db.execute(
        sql`select set_config('ambit.initiator', ${initiator}, true), set_config('ambit.reason', ${why}, true)`,
      );
    await sign(String(inner.actor.id ?? ''), reason.trim());
    const result = await change(inner);
    await sign('', '');
    inner.grantsChanged();
    return result;
  });
}

import { type Explanation, explain, sessionOf } from '../../engine/index.ts';
import type { RowId } from '../../policy/index.ts';
import { columnsOf } from '../subject.ts';
import {
  type Mention,
  mentionOf,
  type NamedRow,
  type NamedSubject,
  type Names,
  namesOf,
  requireSubject,
} from './labels.ts';
import type { Reader } from './reader.ts';
import { accessOf } from './stand-in.ts';
import { requireAction, requireOneRow, requireSharer, requireVisible, type Target } from './target.ts';

/** An `Explanation`, with its rows and subjects named. */
export interface NamedExplanation extends Omit<Explanation, 'row' | 'grant' | 'because'> {
  row: NamedRow | null;
  /** `to` is null for a group that the reader may not see. */
  grant: { permission: string; typeWide: boolean; to: NamedSubject | null; until: Date | null } | null;
  because: NamedExplanation[];
}

export interface Why {
  /** Null where the reader asks about themselves. */
  about: NamedSubject | null;
  explanation: NamedExplanation;
}

/** Left out, the reader; null, a visitor. */
export type Asked = RowId | null | undefined;

export function isReader({ access: { actor } }: Pick<Reader, 'access'>, userId: Asked): boolean {
  return userId === undefined || (userId !== null && String(userId) === String(actor.id));
}

/** Even a bare yes or no about someone else tells of the row's grants, and so requires `share`. */
export async function requireExplainable(
  reader: Pick<Reader, 'access'>,
  target: Target,
  userId: Asked,
): Promise<void> {
  await (isReader(reader, userId) ? requireVisible : requireSharer)(reader.access, target);
}

export async function explainFor(
  reader: Reader,
  target: Target,
  action: string,
  userId: Asked,
): Promise<Why> {
  await requireExplainable(reader, target, userId);
  requireOneRow(target);
  requireAction(target.type, action);
  const other = isReader(reader, userId) ? undefined : userId;
  const about =
    other === undefined
      ? null
      : await requireSubject(reader, 'userId', other === null ? 'public' : { user: other });
  const person = other === undefined ? reader.access : await accessOf(reader.access, other);

  const session = sessionOf(reader.access);
  const { guardedColumns } = reader.directory;
  const tree = await explain(
    sessionOf(person),
    session,
    target.type,
    action,
    target.id ?? '',
    guardedColumns,
  );
  const mentions = ({ row, grant, because }: Explanation): Mention[] => [
    ...(row ? [[row.type, String(row.id)] as const] : []),
    ...(grant?.to ? [mentionOf(columnsOf(session, grant.to))] : []),
    ...because.flatMap(mentions),
  ];
  const named = (names: Names, { row, grant, because, ...claim }: Explanation): NamedExplanation => ({
    ...claim,
    row: row ? names.row(row.type, String(row.id)) : null,
    grant: grant
      ? {
          permission: grant.permission,
          typeWide: grant.typeWide,
          to: grant.to && names.subject(columnsOf(session, grant.to)),
          until: grant.until,
        }
      : null,
    because: because.map((each) => named(names, each)),
  });
  return { about: about?.named ?? null, explanation: named(await namesOf(reader, mentions(tree)), tree) };
}

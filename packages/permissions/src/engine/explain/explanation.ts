import type { RowId } from '../../policy/index.ts';
import type { Subject } from '../subjects.ts';

export type Outcome = 'yes' | 'no' | 'conditional';

type Combining = 'any' | 'all' | 'not' | 'deny' | 'first';
type LinkingKind = 'stored' | 'holder' | 'same' | 'via' | 'on';
type Testing =
  'compare' | 'matches' | 'constant' | 'signedIn' | 'staff' | 'user' | 'attribute' | 'request' | 'shareLink';

/** One claim, whether it holds, and the claims that decide it. */
export interface Explanation {
  /** The `action` asked about; a `gate`, which is above all rules; or the kind of rule. More kinds may come. */
  kind: 'action' | 'gate' | Combining | LinkingKind | Testing;
  /** `conditional`: it depends on a request that the person is not making now. */
  outcome: Outcome;
  /** What is so: for a claim that fails, its opposite. Whoever it is about is "the person". */
  text: string;
  /** The row that the claim is about, where it moves to a row that the reader may see. */
  row?: { type: string; id: RowId };
  /** The grant that the claim stands for, where the reader may share its target. `to` is null for a hidden group. */
  grant?: { id: number; permission: string; typeWide: boolean; to: Subject | null; until: Date | null };
  /** On the first claim: some claim holds, or this one fails, for reasons that the reader may not know. */
  withheld?: true;
  /** For a claim that holds, one way in which it does. For one that does not, what is missing. */
  because: Explanation[];
}

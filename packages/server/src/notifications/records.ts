import type { Change } from '@ambit/permissions';
import type { UserId } from '../schema/index.ts';

// What is kept as JSON, in a job or a notice. It outlives a release, so add to it and change nothing.

interface KeptChange extends Change {
  id: string;
}

export interface Interest {
  resource: string;
  rowId: string | null;
  kinds: Change['kind'][];
}

export interface Follower {
  userId: UserId;
  interests: Interest[];
}

/** What could be learnt of a deleted row only while it was still there. */
export interface DeletedRowSnapshot {
  label: string;
  /** The followers who could see it, and those of them who could list it. */
  viewers: UserId[];
  listers: UserId[];
  /** The id of the remains of the row whose deletion took this one, perhaps itself. */
  remains: string;
}

/** One committed write, on its way to those who follow a part of it. */
export interface Write {
  id: string;
  at: string;
  actorId: UserId | null;
  /** Stored jobs have a deleted row's snapshot under the name `farewell`. */
  changes: (KeptChange & { farewell?: DeletedRowSnapshot })[];
  /** `sees`: the remains that the rules let this follower see, right after the write. */
  followers: (Follower & { sees: string[] })[];
}

/** A change in one person's notice. */
export interface NoticedChange extends KeptChange {
  /** They follow its whole type, and not the row itself. */
  typeWide: boolean;
  /** For a delete. With `remains`, it is shown only for as long as they may see those. */
  gone?: { label: string; remains?: string };
}

export interface Delivery {
  noticeId: string;
  userId: UserId;
}

import { TRPCError } from '@trpc/server';
import type { Share } from '../../shares/index.ts';
import { Turns } from '../../shares/index.ts';
import { importLimits } from '../contract.ts';

export type InSlot = (share: Share, work: () => Promise<void>) => Promise<void>;

/** Only so many files are ever in memory. An account's imports take one slot between them, in turns. */
export function importSlots(): InSlot {
  const { atOnce } = importLimits;
  const refusal = (): TRPCError =>
    new TRPCError({
      code: 'TOO_MANY_REQUESTS',
      message: `At most ${atOnce} imports may run at once. Try again shortly.`,
    });
  const ofAccount = new Turns(1, { length: atOnce - 1, refusal });
  const ofProcess = new Turns(atOnce, { length: 0, refusal });
  return ({ holder, signal }, work) =>
    ofAccount.run(holder, signal, () => ofProcess.run('all', signal, work));
}

import { outlivingCaller } from './current-work.ts';

/** Work that a response does not wait for. It goes on if the caller hangs up. */
export interface Background {
  run(task: () => Promise<unknown>): void;
  /** Resolves when all that was started has ended. */
  idle(): Promise<void>;
}

export function createBackground(onError: (error: unknown) => void): Background {
  const running = new Set<Promise<unknown>>();
  return {
    run(task) {
      const outcome = outlivingCaller(task)
        .catch(onError)
        .finally(() => running.delete(outcome));
      running.add(outcome);
    },
    async idle() {
      await Promise.all(running);
    },
  };
}

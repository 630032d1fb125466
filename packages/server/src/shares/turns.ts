import { setTimeout as sleep } from 'node:timers/promises';

/** Ends a turn. Calling it again does nothing. */
export type Release = () => void;

interface Line {
  running: number;
  /** Until this time, the holder gets one turn at once. */
  narrowUntil: number;
  /** In the order of arrival. */
  waiting: Set<() => void>;
}

export interface QueueLimit {
  length: number;
  refusal(): Error;
}

export interface WaitLimit {
  seconds: number;
  refusal(): Error;
}

/** A semaphore for each holder: so many turns at once, first come, first served. */
export class Turns {
  readonly #lines = new Map<string, Line>();

  constructor(
    private readonly atOnce: number,
    private readonly queue?: QueueLimit,
  ) {}

  /** If `signal` aborts first, this leaves the queue and throws the signal's reason. */
  async take(holder: string, signal: AbortSignal, wait?: WaitLimit): Promise<Release> {
    signal.throwIfAborted();
    const line = this.#lines.get(holder) ?? { running: 0, narrowUntil: 0, waiting: new Set() };
    this.#lines.set(holder, line);
    if (line.waiting.size === 0 && this.#hasRoom(line)) line.running += 1;
    else await this.#wait(line, signal, wait);

    let released = false;
    return () => {
      if (!released) this.#handOn(holder, line);
      released = true;
    };
  }

  async run<Result>(holder: string, signal: AbortSignal, work: () => Promise<Result>): Promise<Result> {
    const release = await this.take(holder, signal);
    try {
      signal.throwIfAborted();
      return await work();
    } finally {
      release();
    }
  }

  /** Gives a holder one turn at a time, for so long or until it has none. */
  narrow(holder: string, seconds: number): void {
    const line = this.#lines.get(holder);
    if (line) line.narrowUntil = performance.now() + seconds * 1000;
  }

  /**
   * If the holder has been narrowed, waits until no other has a turn and nobody has one of those `earlier` on the
   * way here; but no longer than so many seconds.
   */
  async giveWay(holder: string, seconds: number, earlier?: Turns): Promise<void> {
    const began = performance.now();
    if (began >= (this.#lines.get(holder)?.narrowUntil ?? 0)) return;
    const isAnotherBusy = (): boolean => this.#lines.size + (earlier ? earlier.#lines.size : 0) > 1;
    // A request that came while Node was busy has yet to be read, so this waits once in any case.
    do await sleep(10);
    while (isAnotherBusy() && performance.now() - began < seconds * 1000);
  }

  #hasRoom({ running, narrowUntil }: Line): boolean {
    return running < (performance.now() < narrowUntil ? 1 : this.atOnce);
  }

  #wait({ waiting }: Line, signal: AbortSignal, limit: WaitLimit | undefined): Promise<void> {
    if (this.queue && waiting.size >= this.queue.length) throw this.queue.refusal();
    return new Promise((resolve, reject) => {
      const leave = (refusal?: unknown): void => {
        waiting.delete(leave);
        signal.removeEventListener('abort', giveUp);
        clearTimeout(timer);
        if (refusal) reject(refusal);
        else resolve();
      };
      const giveUp = (): void => leave(signal.reason);
      const timer = limit && setTimeout(() => leave(limit.refusal()), limit.seconds * 1000);
      signal.addEventListener('abort', giveUp);
      waiting.add(leave);
    });
  }

  #handOn(holder: string, line: Line): void {
    line.running -= 1;
    for (const next of line.waiting) {
      if (!this.#hasRoom(line)) break;
      line.running += 1;
      next();
    }
    if (line.running === 0) this.#lines.delete(holder);
  }
}

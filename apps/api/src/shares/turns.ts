/** Ends a turn. Calling it again does nothing. */
export type Release = () => void;

interface Line {
  running: number;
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
    const line = this.#lines.get(holder) ?? { running: 0, waiting: new Set() };
    this.#lines.set(holder, line);
    if (line.running < this.atOnce) line.running += 1;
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
    const [next] = line.waiting;
    if (next) next();
    else line.running -= 1;
    if (line.running === 0) this.#lines.delete(holder);
  }
}

const controller = new AbortController();

/** Aborted by Ctrl-C, SIGTERM or a closed terminal. Commands then unwind, and stop what they started. */
export const interruption: AbortSignal = controller.signal;

export const interrupted: Promise<void> = new Promise((resolve) => {
  interruption.addEventListener('abort', () => resolve());
});

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => controller.abort());

// With the terminal or pipe gone, a failed write must not end this process before it has cleaned up.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => controller.abort());

interface Outlook {
  /** The other side has refused this very message, so another try would fail too. */
  permanent?: boolean;
  /** How long the other side asked to be left alone. */
  retryAfterSeconds?: number;
}

/** A failure to send, whose message an administrator may read. Any other error may quote users' values. */
export class Undelivered extends Error {
  constructor(
    message: string,
    readonly outlook: Outlook = {},
  ) {
    super(message);
  }
}

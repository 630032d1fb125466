/** A fault that the operator can mend. Its message is one line that says how, and is shown with no stack. */
export class SetupError extends Error {
  /** Tells the launcher that the process has said what is wrong. It is EX_CONFIG in sysexits.h. */
  static readonly exitCode = 78;

  override readonly name = 'SetupError';
}

/** A failure that a user can meet and act on. Its message is one line that names the cause. */
export class UserError extends Error {
  override readonly name = 'UserError';

  constructor(
    readonly code: string,
    message: string,
    /** Where the fault is in the text that the user typed, if it has a place there. */
    readonly column?: number,
  ) {
    super(message);
  }
}

/** An error as it crosses a thread, a process or a socket. Only a `UserError` has a code. */
export interface PackedError {
  readonly message: string;
  readonly code?: string;
  readonly column?: number;
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export function packError(error: unknown): PackedError {
  if (error instanceof UserError) return { message: error.message, code: error.code, column: error.column };
  return { message: messageOf(error) };
}

export function unpackError({ message, code, column }: PackedError): Error {
  return code === undefined ? new Error(message) : new UserError(code, message, column);
}

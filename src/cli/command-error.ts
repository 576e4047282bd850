/** An error that the user can correct. The command prints its message without a stack trace. */
export class CommandError extends Error {}

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

/** Words a failure of the file system as a clause that can follow a colon. */
export const cannotRead = (error: unknown) => `it cannot be read (${errorCode(error)})`;

export function misuse(message: string): CommandError {
  return new CommandError(`${message} See adoc-explorer --help.`);
}

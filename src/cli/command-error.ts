/** A fault that the user can mend. The command prints its message, without a stack. */
export class CommandError extends Error {}

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

export function misuse(message: string): CommandError {
  return new CommandError(`${message} See adoc-explorer --help.`);
}

/** An error whose message is written for the user. */
export class Fault extends Error {}

const CAUSES = new Map([
  ["NotFoundError", "it was moved or deleted"],
  ["NotAllowedError", "permission was denied"],
  ["SecurityError", "permission was denied"],
  ["NotReadableError", "it is locked, was just changed, or may not be read"],
  ["QuotaExceededError", "the browser's storage quota for this page is used up"],
  ["VersionError", "a newer release of this page has taken over the stored library, so reload the page"],
]);

/** Describes an error to the user, as a clause that can follow a colon. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return CAUSES.get(error.name) ?? (error.message.replace(/\.$/, "") || error.name);
}

export const isQuotaError = (error: unknown) => error instanceof Error && error.name === "QuotaExceededError";

export const MAKE_ROOM = "Remove a folder or free some disk space.";

export class WorkerStopped extends Error {
  override readonly name = "WorkerStopped";

  constructor() {
    super("The background worker stopped. Try again.");
  }
}

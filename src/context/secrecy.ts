import { isDocumentName } from "../asciidoc/files.ts";
import type { Attribute } from "./attributes.ts";
import { BUILT_IN_SOURCE } from "./user-attributes.ts";

/**
 * What the context of a published site may know. A value from a build file, from the command line or from an included
 * text is a secret until a reader is shown it.
 */
export class Secrecy {
  /** The secrets that readers are shown. */
  readonly shown = new Set<string>();
  /** Those that a skipped branch asked for and did not get. */
  readonly refused = new Set<string>();
  /** The text files that only a guess found, and so are treated as missing. */
  readonly guesses: { readonly from: string; readonly line: number; readonly target: string; readonly path: string }[] =
    [];

  /** `known` are the secrets that an earlier pass found to be shown. */
  constructor(private readonly known: ReadonlySet<string> = new Set()) {}

  show(attribute: Attribute): void {
    for (const secret of secretsOf(attribute)) this.shown.add(secret);
  }

  /** A skipped branch is searched, so it gets only the values that are shown elsewhere. */
  allowsInSkippedBranch(attribute: Attribute): boolean {
    const unknown = secretsOf(attribute).filter((secret) => !this.known.has(secret));
    for (const secret of unknown) this.refused.add(secret);
    return unknown.length === 0;
  }

  /** To be asked once all pages have been walked. */
  isPublic(attribute: Attribute): boolean {
    return secretsOf(attribute).every((secret) => this.shown.has(secret));
  }
}

export function secretsOf({ value, source, secrets }: Attribute): readonly string[] {
  return secrets ?? (!value || source === BUILT_IN_SOURCE || isDocumentName(source) ? [] : [value]);
}

import { isDocumentName } from "../asciidoc/files.ts";
import type { Attribute } from "./attributes.ts";
import { BUILT_IN_SOURCE } from "./user-attributes.ts";

/**
 * Tracks which values a published site may reveal. A value from a build file, from the command line or from an included
 * text file is a secret until some document shows it to a reader.
 */
export class Secrecy {
  /** The secrets that readers are shown. */
  readonly shown = new Set<string>();
  /** The secrets that a skipped branch asked for and did not get. */
  readonly refused = new Set<string>();
  /** The text files that only a guess found, and so are treated as missing. */
  readonly guesses: { readonly from: string; readonly line: number; readonly target: string; readonly path: string }[] =
    [];

  /** `known` are the secrets that an earlier pass found to be shown. */
  constructor(private readonly known: ReadonlySet<string> = new Set()) {}

  show(name: string, attribute: Attribute): void {
    for (const secret of secretsOf(name, attribute)) this.shown.add(secret);
  }

  /** A skipped branch is searched, so it gets only the values that are shown elsewhere. */
  allowsInSkippedBranch(name: string, attribute: Attribute): boolean {
    const unknown = secretsOf(name, attribute).filter((secret) => !this.known.has(secret));
    for (const secret of unknown) this.refused.add(secret);
    return unknown.length === 0;
  }

  /**
   * Whether readers are shown all the secrets in a value. The answer is valid only after all pages have been walked.
   */
  isPublic(name: string, attribute: Attribute): boolean {
    return secretsOf(name, attribute).every((secret) => this.shown.has(secret));
  }
}

/**
 * Returns the secrets in a value. Each includes its name, so that showing `user=admin` does not reveal
 * `password=admin`.
 */
export function secretsOf(name: string, { value, source, secrets }: Attribute): readonly string[] {
  return secrets ?? (!value || source === BUILT_IN_SOURCE || isDocumentName(source) ? [] : [`${name}=${value}`]);
}

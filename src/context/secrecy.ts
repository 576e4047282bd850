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

  show(name: string, attribute: Attribute): void {
    for (const secret of secretsOf(name, attribute)) this.shown.add(secret);
  }

  /** A skipped branch is searched, so it gets only the values that are shown elsewhere. */
  allowsInSkippedBranch(name: string, attribute: Attribute): boolean {
    const unknown = secretsOf(name, attribute).filter((secret) => !this.known.has(secret));
    for (const secret of unknown) this.refused.add(secret);
    return unknown.length === 0;
  }

  /** To be asked once all pages have been walked. */
  isPublic(name: string, attribute: Attribute): boolean {
    return secretsOf(name, attribute).every((secret) => this.shown.has(secret));
  }
}

/** A secret has its name in it: to show `user=admin` is not to show `password=admin`. */
export function secretsOf(name: string, { value, source, secrets }: Attribute): readonly string[] {
  return secrets ?? (!value || source === BUILT_IN_SOURCE || isDocumentName(source) ? [] : [`${name}=${value}`]);
}

// What the context is made from.

import { baseName } from "../asciidoc/files.ts";
import type { Outline } from "../asciidoc/outline.ts";

export interface ContextFile {
  readonly path: string;
  /** Of its bytes. Zero for a file that is known by name only. */
  readonly hash: number;
  /** Documents have one, and so do the text files that they include. */
  readonly outline?: Outline;
  /** Build files have one. */
  readonly text?: string;
  readonly isDocument: boolean;
}

export interface ContextNotice {
  readonly path: string;
  readonly message: string;
}

const BUILD_FILE =
  /^(?:antora\.yml|pom\.xml|build\.gradle(?:\.kts)?|gradle\.properties|asciidoc\.conf(?:\.in)?|\.asciidoctorconfig)$/;

export function isPlaybook(path: string): boolean {
  return /^(?:.*playbook.*|site)\.ya?ml$/.test(baseName(path));
}

/** Whether a file may give attributes to the documents near it. */
export function isBuildFile(path: string): boolean {
  return BUILD_FILE.test(baseName(path)) || isPlaybook(path);
}

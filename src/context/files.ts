// Describes the files that a context is made from, and recognises build files.

import type { Attributes } from "../asciidoc/document.ts";
import { baseName } from "../asciidoc/files.ts";
import type { Outline } from "../asciidoc/outline.ts";
import type { ProblemSettings } from "./problem-rules.ts";

export interface ContextFile {
  readonly path: string;
  /** The hash of the file's bytes, or zero for a file that is known only by name. */
  readonly hash: number;
  /** Documents have an outline, and so do the text files that they include. */
  readonly outline?: Outline;
  /** The text is present for the paths that `needsText` accepts. */
  readonly text?: string;
  /** The attributes that a project file gives the documents of its folder. The command passes them as the user's. */
  readonly attributes?: Attributes;
  /** The levels and ignore rules that a project file sets for its folder. */
  readonly check?: ProblemSettings;
  readonly isDocument: boolean;
}

export interface ContextNotice {
  readonly path: string;
  readonly message: string;
}

const BUILD_FILE =
  /^(?:adoc-explorer\.json|antora\.yml|pom\.xml|build\.gradle(?:\.kts)?|gradle\.properties|asciidoc\.conf(?:\.in)?|\.asciidoctorconfig)$/;

/** Matches the start of a playbook's `content.sources` in JSON or TOML. */
const CONTENT_SOURCES =
  /(?:\bcontent["']?\s*:\s*\{|^\[content\])[^{]{0,2000}?\bsources["']?\s*[:=]\s*\[\s*\{|^\s*\[\[content\.sources\]\]/m;

export function isNamedAsPlaybook(path: string): boolean {
  return /^(?:(?:.*playbook.*|site)\.ya?ml|.*antora-playbook.*\.(?:json|toml))$/.test(baseName(path));
}

export const MAKEFILES = ["GNUmakefile", "makefile", "Makefile"];

/** Whether a file's name says that it may give attributes to the documents near it. */
export function isBuildFile(path: string): boolean {
  const name = baseName(path);
  return BUILD_FILE.test(name) || MAKEFILES.includes(name) || isNamedAsPlaybook(path);
}

/** A playbook may have any name, but does not lie among the pages and examples of a module. */
export function mayBePlaybook(path: string): boolean {
  return /\.(?:ya?ml|json|toml)$/.test(path) && baseName(path) !== "antora.yml" && !isModuleContent(path);
}

/** Whether a file is part of an Antora module's content, where even an `antora.yml` is only an example. */
export function isModuleContent(path: string): boolean {
  return /(?:^|\/)modules\/[^/]+\/(?:pages|partials|examples|attachments|assets)\//.test(path);
}

/** Recognises a playbook without parsing it, so that a broken one is still recognised and reported. */
export function isPlaybook(path: string, text: string): boolean {
  if (!mayBePlaybook(path)) return false;
  if (!/\.ya?ml$/.test(path)) return isNamedAsPlaybook(path) || CONTENT_SOURCES.test(text);
  return (
    (/^content:/m.test(text) && /\bsources:/.test(text)) ||
    (isNamedAsPlaybook(path) && /^(?:site|asciidoc|antora):/m.test(text))
  );
}

/** Whether the context wants a file's text, and not only its outline. */
export function needsText(path: string): boolean {
  return isBuildFile(path) || mayBePlaybook(path);
}

// What a project file is called and what it holds. This module imports only types from the schema, so that any
// bundle can use it without loading the validation library.

import type { InferOutput } from "valibot";
import type { projectFileSchema } from "./schema.ts";

export const PROJECT_FILE_NAME = "adoc-explorer.json";

/** The valid keys of a project file, with defaults filled in below the top level. */
export type ProjectFileSettings = Omit<InferOutput<typeof projectFileSchema>, "$schema" | "version">;

export interface ProjectFileMessage {
  /** Lines count from 1. */
  readonly line: number;
  readonly message: string;
}

export interface ParsedProjectFile {
  /** A top-level key with an error anywhere in its value is left out, and the other keys are kept. */
  readonly settings: ProjectFileSettings;
  readonly errors: readonly ProjectFileMessage[];
  readonly warnings: readonly ProjectFileMessage[];
}

export function formatMessage(file: string, { line, message }: ProjectFileMessage): string {
  return `${file}:${line}: ${message}`;
}

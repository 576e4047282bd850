import { toJsonSchema } from "@valibot/to-json-schema";
import type { Plugin } from "vite";
import { projectFileSchema } from "../project-file/schema.ts";

/** Converts the settings' schema to a JSON Schema, with which editors complete and check a project file. */
export function projectFileJsonSchema(): object {
  const converted = toJsonSchema(projectFileSchema, {
    typeMode: "input",
    // JSON Schema cannot express a custom check, so editors leave those to the program.
    errorMode: "ignore",
    // An unknown key is only a warning when the file is read, but an editor should point it out.
    overrideSchema: ({ valibotSchema, jsonSchema }) =>
      valibotSchema.type === "object" ? { ...jsonSchema, additionalProperties: false } : undefined,
  });
  return { ...converted, title: "AsciiDoc Explorer project file" };
}

/** Ships the JSON Schema beside the command. */
export function settingsSchema(): Plugin {
  return {
    name: "settings-schema",
    generateBundle() {
      const source = `${JSON.stringify(projectFileJsonSchema(), null, 2)}\n`;
      this.emitFile({ type: "asset", fileName: "adoc-explorer.schema.json", source });
    },
  };
}

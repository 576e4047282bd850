import { expect, test } from "vitest";
import { projectFileSchema } from "../project-file/schema.ts";
import { projectFileJsonSchema } from "./settings-schema.ts";

// The converter skips what it cannot express, so a change to the schema could silently empty a key.
test("the JSON Schema gives every setting a type and a description, and refuses unknown keys", () => {
  const { properties, additionalProperties } = projectFileJsonSchema();
  const { $schema, version, ...settings } = projectFileSchema.entries;
  for (const key of Object.keys(settings))
    expect(properties[key], key).toMatchObject({ type: expect.any(String), description: expect.any(String) });
  expect(properties.attributes.additionalProperties).toEqual({ type: "string" });
  expect(properties.savedSearches.items.required).toEqual(["name", "query"]);
  expect(additionalProperties).toBe(false);
});

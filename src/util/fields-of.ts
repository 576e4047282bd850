/** Returns the properties of a parsed JSON value, or an empty object if the value is not an object. */
export function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === "object" ? { ...value } : {};
}

/** Returns a query tree without its offsets, so that two texts can be compared by meaning. */
export function shape(query) {
  return JSON.parse(JSON.stringify(query, (key, value) => (key === "start" || key === "end" ? undefined : value)));
}

// The index holds project names in lower case, and each search answer brings their usual spellings. The components that
// show a name render again after an answer, so the latest spellings are kept here and not passed to each of them.

let spellings: ReadonlyMap<string, string> = new Map();

export function keepSpellings(latest: ReadonlyMap<string, string>): void {
  spellings = latest;
}

/**
 * Returns a project's name as the library spells it, such as "Apache MXNet". It accepts a name or a path in the project
 * tree.
 */
export function projectSpelling(nameOrPath: string): string {
  const name = nameOrPath.replaceAll("/", " ");
  return spellings.get(name) ?? name;
}

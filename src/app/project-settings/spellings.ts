// Each answer brings the library's spellings. Every name on the page is drawn after an answer, so they are kept here.

let spellings: ReadonlyMap<string, string> = new Map();

export function keepSpellings(latest: ReadonlyMap<string, string>): void {
  spellings = latest;
}

/** A project's name or its path in the tree, as the library spells it: "Apache MXNet". */
export function spelled(nameOrPath: string): string {
  const name = nameOrPath.replaceAll("/", " ");
  return spellings.get(name) ?? name;
}

/** Matches the names of folders that a build tool requires, and that say nothing about what they hold. */
export const SCAFFOLDING = /^(?:src|main|docs?|documentation|asciidoc|adoc|content|modules|pages|root|_posts)$/i;

/** Turns the folders of a path into titles: "pond/user-guide/src/a.adoc" gives "Pond" and "User guide". */
export function folderTitles(path: string): string[] {
  const folders = path.split("/").slice(0, -1);
  return folders
    .filter((name, at) => at === 0 || !SCAFFOLDING.test(name))
    .map((name) => name.replace(/[-_]+/g, " ").replace(/^./u, (first) => first.toUpperCase()));
}

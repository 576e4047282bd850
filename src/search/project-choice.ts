// The values that the facet `project` can be filtered by. The plain form is a path in the project tree, which stands for
// that project and everything below it. Two further forms let a click on a bar select exactly the documents that it counts:
//
//   apache/commons/.             the family's name alone, without its members
//   apache/ant eclipse/jetty     documents that mention both

const NAME_ALONE = "/.";

/**
 * Returns the projects that a choice requires together. A path never has a space, since the spaces of a name become
 * slashes.
 */
export const projectsInChoice = (choice: string): string[] => choice.split(" ");

export const choiceOfAll = (projects: readonly string[]): string => projects.join(" ");

export const nameAlone = (path: string): string => path + NAME_ALONE;

export const isNameAlone = (project: string): boolean => project.endsWith(NAME_ALONE);

/** Returns the path in the project tree of one of a choice's projects. */
export const treePathOf = (project: string): string =>
  isNameAlone(project) ? project.slice(0, -NAME_ALONE.length) : project;

/** Tells whether every mention of `inner` counts as a mention of `outer`. */
export function coversProject(outer: string, inner: string): boolean {
  return `${inner}/`.startsWith(`${outer}/`);
}

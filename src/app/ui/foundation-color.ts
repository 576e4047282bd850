const FIXED = ["apache", "eclipse"];
const COLOR_COUNT = 8;

/** Returns the CSS colour of a foundation, given its name, a project's name or a path in the project tree. */
export function foundationColor(project: string): string {
  const [foundation] = project.split(/[ /]/, 1);
  let index = FIXED.indexOf(foundation);
  if (index < 0) {
    let hash = 0;
    for (let i = 0; i < foundation.length; i++) hash = (hash * 31 + foundation.charCodeAt(i)) >>> 0;
    index = FIXED.length + (hash % (COLOR_COUNT - FIXED.length));
  }
  return `var(--foundation-${index + 1})`;
}

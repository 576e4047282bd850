const IMAGE_ENDING = /\.(?:png|jpe?g|gif|svg|webp|avif|bmp|ico)\b/gi;
const LONGEST_NAME = 255;

/** The form in which file names are compared: writers and file systems differ in case and in composed accents. */
export const imageKey = (fileName: string) => fileName.normalize().toLowerCase();

/**
 * The keys of all file names that a text may mean as images. Folders are ignored, since they depend on attributes
 * from other files. A name may hold spaces, so each ending gives several candidates.
 */
export function* namedImages(text: string): Generator<string> {
  const expanded = expandAttributes(text);
  for (const ending of expanded.matchAll(IMAGE_ENDING)) {
    const before = expanded.slice(Math.max(0, ending.index - LONGEST_NAME), ending.index);
    const stem = before.split(/[\r\n/\\]/).at(-1) ?? "";
    for (const start of stem.matchAll(/^|(?<=[\s:=,"'[({}$])/g)) {
      const name = stem.slice(start.index) + ending[0];
      yield imageKey(name);
      if (name.includes("%")) yield imageKey(decodePercents(name));
    }
  }
}

function expandAttributes(text: string): string {
  const entries = text.matchAll(/^:([\w-]+):[ \t]+(.{1,255})$/gm);
  const values = new Map(Array.from(entries, ([, name, value]) => [name, value.trim()]));
  return values.size === 0 ? text : text.replace(/\{([\w-]+)\}/g, (reference, name) => values.get(name) ?? reference);
}

function decodePercents(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

const MAX_DEPTH = 200;
const NESTING = /[[\]{}]|[-:?](?=\s)|\n */g;

/**
 * Tells whether YAML is safe to parse. The parser recurses, and thousands of levels can crash the thread, so this
 * checks an upper bound on the depth.
 */
export function isShallowYaml(text: string): boolean {
  let brackets = 0;
  let levels = 0;
  for (const [marker] of text.matchAll(NESTING)) {
    if (marker === "[" || marker === "{") brackets++;
    else if (marker === "]" || marker === "}") brackets = Math.max(0, brackets - 1);
    else if (marker[0] !== "\n") levels++;
    else if (brackets === 0) levels = marker.length;
    if (brackets + levels > MAX_DEPTH) return false;
  }
  return true;
}

// Typesets the formulas of a rendering as MathML. The libraries are large, so they load only when a page has a formula.

import { attempt } from "../util/attempt.ts";

export interface Formula {
  readonly notation: "latexmath" | "asciimath";
  readonly source: string;
  readonly isBlock: boolean;
}

const MAX_SOURCE_LENGTH = 20_000;
/** The largest size that a formula may ask for, in em and in points, so that it cannot cover the page. */
const MAX_SIZE: [number, number] = [50, 500];
/** Asciidoctor accepts a formula that its author has already put between the delimiters that MathJax looks for. */
const DELIMITED = /^\\\[([\s\S]*)\\\]$|^\\\(([\s\S]*)\\\)$|^\$\$?([^$]*)\$\$?$|^\\\$([\s\S]*)\\\$$/;

/** Returns the MathML of each formula, or null for one that cannot be typeset. The MathML is not yet sanitised. */
export async function typeset(formulas: readonly Formula[]): Promise<(string | null)[]> {
  if (formulas.length === 0) return [];
  const needsAsciiMath = formulas.some(({ notation }) => notation === "asciimath");
  const libraries = await Promise.all([import("temml"), needsAsciiMath ? import("asciimath2tex") : null]).catch(
    // Without the libraries the document is still readable, with its formulas as source.
    () => null,
  );
  if (!libraries) return formulas.map(() => null);
  const [{ default: temml }, asciiMath] = libraries;
  const asciiMathParser = asciiMath && new asciiMath.default();
  return formulas.map(({ notation, source, isBlock }) => {
    if (source.length > MAX_SOURCE_LENGTH) return null;
    const bare = source.trim().replace(DELIMITED, "$1$2$3$4");
    return attempt(() => {
      const tex = notation === "asciimath" && asciiMathParser ? asciiMathParser.parse(bare) : bare;
      // Without `trust`, Temml refuses the commands that make links, load images, or set classes and styles.
      return temml.renderToString(tex, { displayMode: isBlock, throwOnError: true, trust: false, maxSize: MAX_SIZE });
    });
  });
}

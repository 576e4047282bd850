// Macros that only their own site's build knows. The Khronos specifications (Vulkan, OpenXR) write `pname:size` for
// an API name and `must:` for a normative word, and Spring's manuals write `javadoc:org.example.Type[]`.

import {
  customMacroKind,
  isMacroText,
  UNKNOWN_MACRO_NAME,
  UNKNOWN_MACRO_REST,
  usesKhronosMacros,
} from "../asciidoc/custom-macros.ts";
import type { Destination } from "../context/target-resolution.ts";
import { matchAt } from "../util/offsets.ts";
import { TAG, textOf } from "./html-text.ts";
import { libraryLink } from "./links.ts";
import { withoutProbes } from "./sentinels.ts";

const NORMATIVE_IN_SENTENCE = /[a-z] (?:must|can|may|should): [a-z]/;
const MACRO = /(?<![\w/\ufdd0-\ufde0])([a-z\ufdd0-\ufde0]+):(?!:)([\w*{}\ufdd0-\ufde0]*)/g;
/** In a fragment that is read on its own, an id may hold an attribute that only the including file sets. */
const UNRESOLVED_ANCHOR = /\[\[[^\s[\]{]*\{[^\s[\]]*\]\]/g;
/** `{site-url}/a.html[text]`: without the attribute's value, Asciidoctor does not see the link. */
const UNRESOLVED_LINK = /(?<![^\s(\ufdd0-\ufde0])(\{[\w\ufdd0-\ufde0-]+\}[^\s["<]{0,500})\[([^[\]]{1,500})\]/g;
const JAVADOC = /\bjavadoc:([^\s[]+)\[([^\]]*)\]/g;
const TAGS = new RegExp(`(${TAG.source})`, "i");

export function withCustomMacros(
  html: string,
  source: string,
  findDocument: (name: string) => Destination | null,
): string {
  const written = withoutProbes(source + html);
  const isKhronos = usesKhronosMacros(written) || NORMATIVE_IN_SENTENCE.test(written);
  const expand = (macro: string, word: string, name: string) => {
    const kind = customMacroKind(withoutProbes(word));
    if (kind === null || (kind !== "prefix" && !isKhronos)) return macro;
    if (kind === "normative") return name === "" ? `<strong>${word}</strong>` : macro;
    return name === "" ? macro : `<code>${name}</code>`;
  };
  let isInListing = false;
  let isInCode = false;
  const parts = html.split(TAGS).map((part, index) => {
    const isProse = index % 2 === 0 && !isInListing;
    if (isProse) {
      const prose = part.replace(UNRESOLVED_ANCHOR, "").replace(JAVADOC, javadoc).replace(MACRO, expand);
      return isInCode ? prose : withUnknownMacros(prose.replace(UNRESOLVED_LINK, deadLink), findDocument);
    }
    if (/^<\/?code\b/.test(part)) isInCode = part[1] !== "/";
    if (/^<\/?pre\b/.test(part)) isInListing = part[1] !== "/";
    return part;
  });
  return parts.join("");
}

function javadoc(_: string, type: string, text: string): string {
  return text || `<code>${type}</code>`;
}

function deadLink(_: string, address: string, text: string): string {
  const shown = text.replace(/\^$|, *(?:window|role)=.*/s, "");
  return `<span class="dead-link" title="Its address needs an attribute that is not set: ${withoutProbes(address)}">${shown}</span>`;
}

/**
 * Replaces each unknown inline macro with its text or else its target, linked to the document of that name if there is
 * one.
 */
function withUnknownMacros(prose: string, findDocument: (name: string) => Destination | null): string {
  if (!prose.includes("[")) return prose;
  let output = "";
  let copied = 0;
  for (const { index } of prose.matchAll(/:(?=\S)/g)) {
    const rest = index < copied ? null : matchAt(UNKNOWN_MACRO_REST, prose, index);
    const name = rest && UNKNOWN_MACRO_NAME.exec(prose.slice(Math.max(copied, index - 25), index))?.[0];
    if (!rest || !name) continue;
    const shown = isMacroText(withoutProbes(rest[2])) ? rest[2] : rest[1];
    const found = findDocument(textOf(withoutProbes(rest[1])));
    output += prose.slice(copied, index - name.length) + (found ? libraryLink(found, shown) : shown);
    copied = index + rest[0].length;
  }
  return output + prose.slice(copied);
}

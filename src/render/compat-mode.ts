// In compat mode, which an underlined title turns on, Asciidoctor.js 4.1 writes an unmatched regex group into the
// text: `C++ and C++` becomes `Cundefined++ and C++`. Importing this file takes that word out again.
import { AbstractNode } from "@asciidoctor/core";

interface Substituting {
  readonly document: { readonly compatMode: boolean };
  extractPassthroughs(text: string): string;
}

const prototype = AbstractNode.prototype as unknown as Substituting;
const { extractPassthroughs } = prototype;

prototype.extractPassthroughs = function (text) {
  const extracted = extractPassthroughs.call(this, text);
  if (!this.document.compatMode || !text.includes("++")) return extracted;
  // The author may have written "undefined" before the plus signs too. That is kept, if the source has it after the
  // same text.
  return extracted.replace(/(.{0,12}?)undefined(\\{0,2}\+\+)/gs, (whole, before: string, pluses: string) =>
    text.includes(whole) ? whole : before + pluses,
  );
};

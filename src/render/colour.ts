import hljs from "highlight.js/lib/core";
import { textOf } from "./html-text.ts";
import * as languages from "./languages.ts";
import { HOLE, NOTE } from "./sentinels.ts";

for (const [name, language] of Object.entries(languages)) hljs.registerLanguage(name, language);
hljs.registerAliases(["shell", "console", "terminal"], { languageName: "bash" });
hljs.registerAliases(["glsl", "hlsl"], { languageName: "c" });
hljs.registerAliases("gradle", { languageName: "groovy" });

const MAX_LENGTH = 100_000;
const NOT_CODE = new RegExp(`<b class="conum">\\d+</b>|${NOTE.source}`, "g");

/** Adds syntax colours to a listing's HTML, and leaves its text as it is. */
export function colour(html: string, language: string): string {
  if (html.length > MAX_LENGTH || !hljs.getLanguage(language)) return html;
  const setAside = html.match(NOT_CODE) ?? [];
  const code = html.replace(NOT_CODE, HOLE);
  // The author's own formatting and entities would not survive.
  if (/<|&(?!lt;|gt;|amp;)/.test(code)) return html;
  let next = 0;
  return hljs
    .highlight(textOf(code), { language, ignoreIllegals: true })
    .value.replaceAll(HOLE, () => setAside[next++]);
}

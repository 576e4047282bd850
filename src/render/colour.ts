import hljs from "highlight.js/lib/core";
import bash from "highlight.js/lib/languages/bash";
import c from "highlight.js/lib/languages/c";
import cpp from "highlight.js/lib/languages/cpp";
import csharp from "highlight.js/lib/languages/csharp";
import css from "highlight.js/lib/languages/css";
import dockerfile from "highlight.js/lib/languages/dockerfile";
import go from "highlight.js/lib/languages/go";
import graphql from "highlight.js/lib/languages/graphql";
import groovy from "highlight.js/lib/languages/groovy";
import ini from "highlight.js/lib/languages/ini";
import java from "highlight.js/lib/languages/java";
import javascript from "highlight.js/lib/languages/javascript";
import json from "highlight.js/lib/languages/json";
import kotlin from "highlight.js/lib/languages/kotlin";
import php from "highlight.js/lib/languages/php";
import properties from "highlight.js/lib/languages/properties";
import python from "highlight.js/lib/languages/python";
import ruby from "highlight.js/lib/languages/ruby";
import rust from "highlight.js/lib/languages/rust";
import scala from "highlight.js/lib/languages/scala";
import sql from "highlight.js/lib/languages/sql";
import typescript from "highlight.js/lib/languages/typescript";
import xml from "highlight.js/lib/languages/xml";
import yaml from "highlight.js/lib/languages/yaml";
import { textOf } from "./html-text.ts";
import { HOLE, NOTE } from "./sentinels.ts";

const LANGUAGES = {
  bash,
  c,
  cpp,
  csharp,
  css,
  dockerfile,
  go,
  graphql,
  groovy,
  ini,
  java,
  javascript,
  json,
  kotlin,
  php,
  properties,
  python,
  ruby,
  rust,
  scala,
  sql,
  typescript,
  xml,
  yaml,
};
for (const [name, language] of Object.entries(LANGUAGES)) hljs.registerLanguage(name, language);
hljs.registerAliases(["shell", "console", "terminal"], { languageName: "bash" });
hljs.registerAliases(["glsl", "hlsl"], { languageName: "c" });
hljs.registerAliases("gradle", { languageName: "groovy" });

const MAX_LENGTH = 100_000;
const NOT_CODE = new RegExp(`<b class="conum">\\d+</b>|${NOTE.source}`, "g");

/** Adds syntax colours to a listing's HTML, and leaves its text as it is. */
export function colour(html: string, language: string): string {
  if (html.length > MAX_LENGTH || !hljs.getLanguage(language)) return html;
  const setAside: string[] = [];
  const code = html.replace(NOT_CODE, (part) => {
    setAside.push(part);
    return HOLE;
  });
  // The author's own formatting and entities would not survive.
  if (/<|&(?!lt;|gt;|amp;)/.test(code)) return html;
  let next = 0;
  return hljs
    .highlight(textOf(code), { language, ignoreIllegals: true })
    .value.replaceAll(HOLE, () => setAside[next++]);
}

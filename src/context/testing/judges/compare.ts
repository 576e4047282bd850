// Holds what we read against what a build made. Each difference is a line that starts with its kind.

import { scanDocument } from "../../../asciidoc/scan.ts";
import { builtText } from "../../../render/built-text.ts";
import { textOf } from "../../../render/html-text.ts";
import { renderDocument } from "../../../render/testing/render-text.ts";
import { hasLine, trailOf } from "../../../text/sections.ts";
import { LineIndex } from "../../../util/line-index.ts";
import { append } from "../../../util/lists.ts";
import { DEFAULT_LEVELS } from "../../problem.ts";
import { sourceIn } from "../context-of.ts";

const wordsOf = (text) => text.match(/[\p{L}\p{N}]+/gu) ?? [];
/** Asciidoctor makes signs of some punctuation, and we leave it as typed. */
const plain = (title) => wordsOf(title.replace(/\((?:C|R|TM)\)/g, "")).join(" ");

function compareLists(kind, built, ours) {
  const at = [...built, null].findIndex((each, place) => each !== (ours[place] ?? null));
  const around = (list) => JSON.stringify(list.slice(Math.max(0, at - 1), at + 3));
  return at < 0 ? [] : [`${kind}: built ${around(built)}, ours ${around(ours)}`];
}

function compareSets(kind, built, ours) {
  const only = (a, b) => [...new Set(a)].filter((each) => !b.has(each));
  return [
    ...only(built, new Set(ours)).map((each) => `${kind} missed: ${each}`),
    ...only(ours, new Set(built)).map((each) => `${kind} false: ${each}`),
  ];
}

/** By page: each document's appearances in it. */
function appearancesByPage(context) {
  const byPage = new Map();
  for (const { path } of context.documents)
    for (const appearance of context.appearances(path)) append(byPage, appearance.page, { ...appearance, path });
  return byPage;
}

const shows = ({ lines }, line) => lines === null || hasLine(lines, line);
const rowOf = (trail, title, id) => `${[...trail, title].map(plain).join(" > ")} #${id}`;

/** The titles above the first entry of a page in its own component's menu. */
function trailIn({ title, children }, path) {
  for (const child of children) {
    const below = child.path === path ? [] : trailIn(child, path);
    if (below) return [title, ...below];
  }
  return null;
}

export function compareStructure(context, built) {
  const pages = new Map(context.pages.all.map((page) => [page.path, page]));
  const appearances = appearancesByPage(context);
  const ourPaths = [...pages.values()].filter(({ address }) => address !== null).map(({ path }) => path);
  const differences = compareSets("page", [...built.pages.keys()], ourPaths);
  for (const [path, { address, title, sections, component }] of built.pages) {
    const page = pages.get(path);
    if (!page) continue;
    const own = page.sections.filter(
      ({ inclusion, heading }) => inclusion.isShown && !heading.isSkipped && heading.role !== "text",
    );
    const heading = ({ id, title }) => rowOf([], title, id);
    const menu = built.menus.find((each) => each.component === component);
    const top = [...(menu ? (trailIn(menu, path) ?? [menu.title]) : []), title ?? page.top.title];
    // The tables have no sections of other files than documents. A discrete heading has no place in the build's tree.
    const unlisted = new Set(
      page.sections.filter((each) => !each.inclusion.evaluation.file.isDocument || each.heading.role).map(heading),
    );
    const isListed = (section) => !unlisted.has(heading(section));
    const rows = appearances
      .get(path)
      .flatMap((appearance) =>
        appearance.sections
          .filter((section) => shows(appearance, section.line) && isListed(section))
          .map((section) => rowOf(trailOf(appearance, section), section.title, section.id)),
      );
    const topRow = rowOf(top.slice(0, -1), top.at(-1), null);
    const builtRows = sections
      .filter((each) => each.trail && isListed(each))
      .map(({ trail, title, id }) => rowOf([...top, ...trail], title, id));
    const inOrder = compareLists("section", sections.map(heading), own.map(heading));
    differences.push(
      ...[
        ...compareLists("address", [address], [appearances.get(path)[0].address]),
        ...compareLists("title", [plain(top.at(-1))], [plain(page.top.title)]),
        ...(inOrder.length > 0 ? inOrder : compareSets("trail", [topRow, ...builtRows], [topRow, ...rows]).slice(0, 2)),
      ].map((difference) => `${difference} in ${path}`),
    );
  }
  return differences;
}

export function compareMenus(context, { menus }) {
  // We drop the entries that lead to no page.
  const linesOf = ({ title, path, children }, above = "") => {
    const line = `${above}/${plain(title)}`;
    const below = children.flatMap((child) => linesOf(child, line));
    return path || below.length > 0 ? [`${line} ${path}`, ...below] : [];
  };
  const all = (tops) =>
    tops
      .map((top) => linesOf(top))
      .sort()
      .flat();
  return menus.length === 0 ? [] : compareLists("nav", all(menus), all(context.contents.entries));
}

function problemKey({ kind, target, missing, tag }) {
  if (tag !== undefined) return `${missing} ${tag}`;
  return missing === "id"
    ? `id ${target.split("#").at(-1)}`
    : `${kind} ${kind === "xref" ? target.split("#")[0] : target}`;
}

export function compareProblems(context, built) {
  const ours = [...context.documents.flatMap(({ path }) => context.problems(path)), ...context.otherProblems()]
    .filter(({ kind }) => DEFAULT_LEVELS[kind] === "error")
    .map(problemKey);
  // Outside Antora, a target that lacks an attribute is reported as that attribute alone.
  const isAntora = built.menus.length > 0;
  return compareSets(
    "problem",
    [...built.problems].filter((problem) => isAntora || !problem.includes("{")),
    ours,
  );
}

export async function renderPage(files, context, path) {
  const library = {
    readDocument: async (path) => ({ path, text: files[path], bodyStart: 0 }),
    resolved: async (path) => context.resolved(path),
  };
  return (await renderDocument(library, path)).body;
}

const numbered = (word) => /^w\d+x/.test(word);
const stem = (word) => /^w\d+x/.exec(word)[0];
const ENCLOSED_XREF = /from(\d+)x (.*?) to\1x/gs;

/** The text that `show` prints must have the numbered words of the built page, with their values, and no others. */
export async function compareBuiltText(files, context, built) {
  const differences = [];
  // An xref without text borrows the words of a title in the build, and stays an xref in our text.
  const wordsIn = (text) => new Set(wordsOf(text.replace(ENCLOSED_XREF, "")).filter(numbered));
  for (const { path, root } of context.pages.all.filter((page) => built.pages.has(page.path))) {
    const { html, title } = built.pages.get(path);
    const { text } = await builtText({ inclusion: root, section: null }, async (each) => files[each], Infinity);
    // An anchor keeps its reference text in AsciiDoc, and shows none in the page.
    const [ours, theirs] = [wordsIn(text.replace(/\[\[.*?\]\]|reftext=.*/g, "")), wordsIn(`${title} ${textOf(html)}`)];
    for (const word of theirs) if (!ours.has(word)) differences.push(`text missed: ${word} in ${path}`);
    for (const word of ours) if (!theirs.has(word)) differences.push(`text false: ${word} in ${path}`);
  }
  return differences;
}

/** The reader must show the build's words in order. The index must have them, and no other on the lines that a page shows. */
export async function compareWords(files, context, built) {
  const differences = [];
  // An included file that is no document is indexed with the first value of each name, and without xrefs' titles.
  const inOtherFiles = Object.keys(files)
    .filter((path) => /(?<!lines)\.txt$/.test(path))
    .map((path) => files[path])
    .join();
  const certainPart = (word) => (inOtherFiles.includes(stem(word)) ? stem(word) : word);
  const appearances = appearancesByPage(context);
  const indexed = new Map(context.documents.map(({ path }) => [path, indexedWords(files, context, path)]));
  for (const [path, { html, title }] of built.pages) {
    if (!appearances.has(path)) continue;
    // Where the build shows an xref's bare target, we show a title.
    const bare = new Set(
      [...textOf(html).matchAll(ENCLOSED_XREF)]
        .filter(([, , text]) => /^\[|\.adoc|\.html/.test(text))
        .map(([, number]) => number),
    );
    const read = (text) =>
      wordsOf(
        textOf(text)
          .replace(/^Note$/gm, "")
          .replace(ENCLOSED_XREF, (all, number) => (bare.has(number) ? "" : all)),
      );
    const resolved = html.replace(/Unresolved (?:include )?directive in .*?\]/g, "");
    const words = read(resolved);
    const ofIndex = read(
      resolved.replace(ENCLOSED_XREF, (all, number) => (inOtherFiles.includes(`from${number}x`) ? "" : all)),
    );
    const shown = (await renderPage(files, context, path)).replace(/<span class="reader-note">.*?<\/span>/g, "");
    const onItsLines = appearances
      .get(path)
      .flatMap((each) => indexed.get(each.path).filter(({ line }) => shows(each, line)));
    const ours = onItsLines
      .map(({ word }) => word)
      .filter(numbered)
      .map(certainPart);
    const certain = onItsLines.filter(({ word, isOwn }) => isOwn && numbered(word)).map(({ word }) => stem(word));
    const builtStems = wordsOf(`${title} ${textOf(html)}`)
      .filter(numbered)
      .map(stem);
    differences.push(
      ...[
        ...compareLists("reader", words, read(shown)),
        ...compareSets("index", ofIndex.filter(numbered).map(certainPart), ours).filter((each) =>
          each.startsWith("index missed"),
        ),
        ...compareSets("index", builtStems, certain).filter((each) => each.startsWith("index false")),
      ].map((difference) => `${difference} in ${path}`),
    );
  }
  return differences;
}

/** `isOwn` is false for a word that stands in for a reference or an include, which another page may have given it. */
function indexedWords(files, context, path) {
  const { text, blocks, map } = scanDocument(sourceIn(files, path, context)).read;
  const lines = new LineIndex(files[path]);
  return blocks
    .filter(({ field }) => field !== "comment" && field !== "link")
    .flatMap(({ start, end }) =>
      Array.from(text.slice(start, end).matchAll(/[\p{L}\p{N}]+/gu), ({ 0: word, index }) => {
        const offset = map.sourceStart(start + index);
        return { word, line: lines.lineOf(offset), isOwn: files[path].startsWith(word.slice(0, 3), offset) };
      }),
    );
}

import path from "node:path";
import { gunzipSync } from "node:zlib";
import { convertFile } from "@asciidoctor/core";
import { expect, test, vi } from "vitest";
import { openTab } from "../library/testing/tab.ts";
import { renderDocument } from "../render/testing/render-text.ts";
import { buildSite } from "./build-site.ts";
import { markedFolder, markersIn } from "./testing/marked-folder.ts";
import { temporaryFolder } from "./testing/temporary-folder.ts";

// SECRECY_SEEDS=2000 tries more folders.
const SEEDS = Array.from({ length: Number(process.env.SECRECY_SEEDS ?? 40) }, (_, seed) => seed);
const PAGE = new Map([
  ["index.html", Buffer.from('<meta name="description" content="" /><title></title>')],
  ["service-worker.js", Buffer.from('const RELEASE = {"files":[]};')],
]);

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
const reachable = ({ files, unreachable }) =>
  Object.fromEntries(Object.entries(files).filter(([name]) => !unreachable.includes(name)));

/** By document: the markers in Asciidoctor's HTML, and those in the images and attachments that it leads to. */
async function shownByAsciidoctor(folder) {
  const files = reachable(folder);
  const named = (name) => Object.keys(files).find((each) => path.basename(each) === name);
  // Asciidoctor alone knows neither Antora's ids nor include-code.
  const plain = mapValues(files, (text) =>
    text
      .replace(/xref:attachment\$/g, "link:attachment$")
      .replace(/(example|partial|attachment)\$/g, "../$1s/")
      .replace(/^include-code::(\w+)\[\]/gm, (_, name) => `----\ninclude::{root}/${named(`${name}.java`)}[]\n----`),
  );
  const root = temporaryFolder(plain);
  const shown = new Map();
  for (const name of Object.keys(files).filter((each) => each.endsWith(".adoc"))) {
    const html = await convertFile(path.join(root, name), {
      safe: "unsafe",
      to_file: false,
      standalone: false,
      logger: null,
      attributes: { ...folder.ofBuild, root, showtitle: "" },
    });
    // Only Antora has attachments. Elsewhere a link takes no file along.
    const linked = (html.match("antora.yml" in files ? /\b[ia]\d+\.(?:svg|csv)/g : /\bi\d+\.svg/g) ?? []).flatMap(
      (file) => markersIn(files[named(file)]),
    );
    shown.set(name, { html, linked });
  }
  return shown;
}

async function build({ files, given, exclude }) {
  const root = temporaryFolder(Object.fromEntries(Object.entries(files).map(([name, text]) => [`docs/${name}`, text])));
  const options = { out: "site", settings: { attributes: given }, exclude, warn() {}, onProgress() {} };
  return buildSite(`${root}/docs`, PAGE, options);
}

function unpacked(files) {
  return Array.from(
    files,
    ([name, bytes]) => `${name} ${name.endsWith(".bin") ? gunzipSync(bytes) : Buffer.from(bytes)}`,
  ).join("\n");
}

/** The lines of the folder whose markers the site has, although no document holds or shows them. */
function leaks(folder, shown, siteText) {
  const allowed = new Set(
    [...shown].flatMap(([name, { html, linked }]) => [...markersIn(folder.files[name] + html), ...linked]),
  );
  const leaked = new Set(markersIn(siteText).filter((marker) => !allowed.has(marker)));
  return Object.entries({ ...folder.files, "-a": Object.values(folder.given).join("\n") }).flatMap(([name, text]) =>
    text
      .split("\n")
      .flatMap((line, at) => (markersIn(line).some((each) => leaked.has(each)) ? `${name}:${at + 1}: ${line}` : [])),
  );
}

/** An xref may be dead, and then a drop has more ids to guess from than a site, and Asciidoctor has none. */
const withoutGuesses = (html) => html.replace(/<p>See .*/g, "");

async function rendered(tab, name) {
  const documents = await tab.service.documents();
  const { title, body } = await renderDocument(documents, `docs/${name}`);
  return withoutGuesses(title + body);
}

const wordsOf = (html) => markersIn(html.replace(/<[^>]*>/g, " "));

test.each(SEEDS)("a site holds what its documents show and nothing else: seed %i", async (seed) => {
  const folder = markedFolder(seed);
  const shown = await shownByAsciidoctor(folder);
  const { files, publication } = await build(folder);
  const siteText = unpacked(files);
  expect(leaks(folder, shown, siteText)).toEqual([]);

  vi.stubGlobal("fetch", async (url) => new Response(files.get(new URL(url).pathname.slice(1))));
  const site = await openTab({}, { kind: "built", url: `https://site.example/pieces/${publication.root}.bin` });
  const dropped = await openTab();
  await dropped.service.changeSettings({ before: { attributes: {} }, after: { attributes: folder.given } });
  await dropped.drop("docs", reachable(folder));
  for (const [name, { html, linked }] of shown) {
    expect(markersIn(siteText)).toEqual(expect.arrayContaining(linked));
    const ofSite = await rendered(site, name);
    expect(ofSite, name).toEqual(await rendered(dropped, name));
    // A partial is read with the values of its first page.
    if (name.includes("pages/")) expect(wordsOf(ofSite), name).toEqual(wordsOf(withoutGuesses(html)));
  }
});

test("the search for leaks finds a line that no document shows, in any letter case", async () => {
  const folder = markedFolder(0);
  const siteText = unpacked((await build(folder)).files) + folder.files["deploy/values.yml"].toUpperCase();
  expect(leaks(folder, await shownByAsciidoctor(folder), siteText)).toEqual([
    expect.stringMatching(/^deploy\/values.yml:1: token/),
  ]);
});

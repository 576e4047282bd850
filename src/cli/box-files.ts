// The files and the script tag that `index` and the Antora extension add to a site for its search box.

import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { pick } from "es-toolkit";
import type { HtmlPage } from "../html/read-page.ts";
import type { ProjectFileSettings } from "../project-file/settings.ts";
import { escapeHtml } from "../render/html-text.ts";
import { CHUNK_ENDING } from "../site/chunk.ts";
import type { BoxManifest, ComponentVersion, SiteComponent } from "../site/pages/format.ts";
import { BOX_CHUNKS, BOX_FOLDER, BOX_MANIFEST, BOX_SCRIPT } from "../site/pages/format.ts";
import { type ByLanguage, EARLY_LABELS, type Labels } from "../site/pages/labels.ts";
import { type PublishPagesOptions, publishPages } from "../site/pages/publish-pages.ts";
import { labelsFor } from "../site/pages/site-labels.ts";
import type { SitePage } from "../site/pages/site-page.ts";
import { NOTICES_FILE } from "../util/notices-file.ts";
import { CommandError } from "./command-error.ts";
import type { Warn } from "./folder.ts";

export const CODE_FOLDER = "code";
export const BOOST_META = "adoc-search-boost";
const BOOST_RANGE = { min: 0.01, max: 100 };

export interface BoxOptions
  extends Pick<ProjectFileSettings, "labels">,
    Pick<PublishPagesOptions, "synonyms" | "onProgress"> {
  /** The folder of the box's built code. */
  readonly built: string;
}

export interface BoxSite {
  /** The pages to index. */
  readonly pages: readonly SitePage[];
  readonly components: readonly SiteComponent[];
  /** The `lang` of each page that has the box, whether or not it is indexed. */
  readonly languages: readonly (string | null)[];
}

/** Returns the files by their paths in the box's folder. Each comes after those that it refers to, so write them in order. */
export function boxFiles({ pages, components, languages }: BoxSite, options: BoxOptions): Map<string, Uint8Array> {
  const { built, synonyms, onProgress } = options;
  const names = fs.existsSync(built) ? fs.readdirSync(path.join(built, CODE_FOLDER)) : [];
  const code = names.map((name) => `${CODE_FOLDER}/${name}`);
  const entry = code.find((name) => name.startsWith(`${CODE_FOLDER}/results-`));
  if (!entry) throw new CommandError(`The search box is not built: ${built} lacks its code. Run npm run build.`);
  const labels = labelsFor(languages, options.labels);
  const { chunks, root } = publishPages(pages, components, { labels, synonyms, compress: gzipSync, onProgress });
  const read = (name: string) => fs.readFileSync(path.join(built, name));
  return new Map<string, Uint8Array>([
    ...Array.from(chunks, ([name, bytes]) => [`${BOX_CHUNKS}/${name}${CHUNK_ENDING}`, bytes] as const),
    ...code.map((name) => [name, read(name)] as const),
    [NOTICES_FILE, read(NOTICES_FILE)],
    [BOX_MANIFEST, Buffer.from(JSON.stringify({ code: entry, root } satisfies BoxManifest))],
    [BOX_SCRIPT, scriptWithLabels(read(BOX_SCRIPT).toString(), labels)],
  ]);
}

function scriptWithLabels(script: string, labels: ByLanguage<Labels>): Buffer {
  const early = labels.map(([tag, all]) => [tag, pick(all, EARLY_LABELS)]);
  // Without the byte order mark, a browser would decode the script in the encoding of the page.
  return Buffer.from(`\ufeff{const SITE_LABELS=${JSON.stringify(early)};${script}}`);
}

/** Parses a page's boost. A value that cannot be used is ignored, with a warning that names the page. */
export function boostOf(value: unknown, page: string, warn: Warn): number | undefined {
  const { min, max } = BOOST_RANGE;
  if (value === undefined) return undefined;
  if (Number(value) >= min && Number(value) <= max) return Number(value);
  warn(`${page}: the search boost "${value}" is ignored. It must be a number from ${min} to ${max}.`);
  return undefined;
}

/** A site's template may have the script already, as it must if the script needs a nonce. */
export function hasBoxScript({ scripts }: HtmlPage): boolean {
  return scripts.some((address) => `/${address.replace(/[?#].*/, "")}`.endsWith(`/${BOX_FOLDER}/${BOX_SCRIPT}`));
}

/** `top` is the URL of the top of the site, as seen from the page. It ends in a slash unless it is empty. */
export function scriptTag(top: string, place?: ComponentVersion): string {
  // The tag must be ASCII, since the page may be in any encoding that extends ASCII.
  const quoted = (value: string) => `"${escapeHtml(value).replace(/[^ -~]/gu, (char) => `&#${char.codePointAt(0)};`)}"`;
  const where = place ? ` data-component=${quoted(place.component)} data-version=${quoted(place.version)}` : "";
  return `<script src=${quoted(`${top}${BOX_FOLDER}/${BOX_SCRIPT}`)}${where} defer></script>`;
}

export function withTag(bytes: Uint8Array, offset: number, tag: string): Buffer {
  return Buffer.concat([bytes.subarray(0, offset), Buffer.from(tag), bytes.subarray(offset)]);
}

/** Returns the relative URL that leads from a page's file to the top of the site. */
export const wayToTop = (file: string) => "../".repeat(file.split("/").length - 1);

/** Encodes a file's path as the path of a URL. */
export const addressOf = (file: string) => encodeURI(file.toWellFormed()).replace(/[?#]/g, encodeURIComponent);

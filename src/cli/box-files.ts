// What the command and the Antora extension add to a site for its search box.

import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import type { HtmlPage } from "../html/read-page.ts";
import { escapeHtml } from "../render/html-text.ts";
import { CHUNK_ENDING } from "../site/chunk.ts";
import type { BoxManifest, SiteComponent } from "../site/pages/format.ts";
import { BOX_CHUNKS, BOX_FOLDER, BOX_MANIFEST, BOX_SCRIPT } from "../site/pages/format.ts";
import { type PublishPagesOptions, publishPages, type SitePage } from "../site/pages/publish-pages.ts";
import { CommandError } from "./command-error.ts";

export const CODE_FOLDER = "code";

/**
 * By their paths in the box's folder. Each comes after those that it names. `built` is the folder of the box's
 * built code.
 */
export function boxFiles(
  pages: readonly SitePage[],
  components: readonly SiteComponent[],
  built: string,
  onProgress?: PublishPagesOptions["onProgress"],
): Map<string, Uint8Array> {
  const names = fs.existsSync(built) ? fs.readdirSync(path.join(built, CODE_FOLDER)) : [];
  const code = names.map((name) => `${CODE_FOLDER}/${name}`);
  const entry = code.find((name) => name.startsWith(`${CODE_FOLDER}/results-`));
  if (!entry) throw new CommandError(`The search box is not built: ${built} lacks its code. Run npm run build.`);
  const { chunks, root } = publishPages(pages, components, { compress: (bytes) => gzipSync(bytes), onProgress });
  const read = (name: string) => [name, fs.readFileSync(path.join(built, name))] as const;
  return new Map<string, Uint8Array>([
    ...Array.from(chunks, ([name, bytes]) => [`${BOX_CHUNKS}/${name}${CHUNK_ENDING}`, bytes] as const),
    ...code.map(read),
    [BOX_MANIFEST, Buffer.from(JSON.stringify({ code: entry, root } satisfies BoxManifest))],
    read(BOX_SCRIPT),
  ]);
}

/** A template may have the script already, as one with a nonce must. */
export function hasBoxScript({ scripts }: HtmlPage): boolean {
  return scripts.some((address) => `/${address.replace(/[?#].*/, "")}`.endsWith(`/${BOX_FOLDER}/${BOX_SCRIPT}`));
}

/** `top` leads from the page to the top of the site, and ends in a slash unless it is empty. */
export function scriptTag(top: string, place?: SitePage["place"]): string {
  // The page's encoding may be any that has ASCII in it.
  const quoted = (value: string) => `"${escapeHtml(value).replace(/[^ -~]/gu, (sign) => `&#${sign.codePointAt(0)};`)}"`;
  const where = place ? ` data-component=${quoted(place.component)} data-version=${quoted(place.version)}` : "";
  return `<script src=${quoted(`${top}${BOX_FOLDER}/${BOX_SCRIPT}`)}${where} defer></script>`;
}

export function withTag(bytes: Uint8Array, offset: number, tag: string): Buffer {
  return Buffer.concat([bytes.subarray(0, offset), Buffer.from(tag), bytes.subarray(offset)]);
}

/** From a page's file to the top of the site. */
export const wayToTop = (file: string) => "../".repeat(file.split("/").length - 1);

/** A file's path as the path of a URL. */
export const addressOf = (file: string) => encodeURI(file.toWellFormed()).replace(/[?#]/g, encodeURIComponent);

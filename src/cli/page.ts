import fs from "node:fs";
import path from "node:path";
import { escapeHtml } from "../render/html-text.ts";
import { SITE_META, type SiteInfo } from "../site/site-info.ts";
import { CommandError } from "./command-error.ts";
import { listFiles } from "./folder.ts";

/** The files of a site, by their URL relative to the page. */
export type SiteFiles = ReadonlyMap<string, Uint8Array>;

export const SAMPLE_FILE = "sample.zip";
export const SERVICE_WORKER_FILE = "service-worker.js";

export function readPage(folder: string): SiteFiles {
  if (!fs.existsSync(path.join(folder, "index.html"))) {
    throw new CommandError(`The page is not built: ${folder} has no index.html. Run npm run build.`);
  }
  const files = listFiles(fs.realpathSync(folder), console.error);
  return new Map(Array.from(files, ({ name, location }) => [name, fs.readFileSync(location)]));
}

/** Returns the page's files with a `<meta>` that names the collection to open when the URL names no other library. */
export function withSiteInfo(page: SiteFiles, info: SiteInfo): SiteFiles {
  const { title, description = `Search ${title ?? "this collection of AsciiDoc"}.` } = info;
  const meta = (name: string, content: string) => `<meta name="${name}" content="${escapeHtml(content)}" />`;
  // The replacements are functions, because `$&` in a replacement string would be read as a pattern.
  return edited(page, "index.html", (html) =>
    html
      .replace(/<title>.*<\/title>/, (own) => (title === undefined ? own : `<title>${escapeHtml(title)}</title>`))
      .replace(
        /<meta name="description" [^>]*>/,
        () => `${meta("description", description)}\n    ${meta(SITE_META, JSON.stringify(info))}`,
      ),
  );
}

export function withoutSample(page: SiteFiles): SiteFiles {
  // The service worker starts with the list of the files that it keeps.
  const files = edited(page, SERVICE_WORKER_FILE, (script) => script.replace(`,"${SAMPLE_FILE}"`, ""));
  files.delete(SAMPLE_FILE);
  return files;
}

function edited(page: SiteFiles, name: string, edit: (text: string) => string): Map<string, Uint8Array> {
  return new Map(page).set(name, new TextEncoder().encode(edit(new TextDecoder().decode(page.get(name)))));
}

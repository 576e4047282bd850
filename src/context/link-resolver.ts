// Resolves xrefs, links and images to a file and an anchor. This needs the ids of all pages, so it runs after the walk.

import { baseName, documentName, isDocumentName, isImageName } from "../asciidoc/files.ts";
import { readLine } from "../asciidoc/read-line.ts";
import { memoize } from "../util/memoize.ts";
import type { Target } from "./file-evaluation.ts";
import { IdGuesses } from "./id-guesses.ts";
import { type Inclusion, originOf, type Page, type PageAnchor } from "./page.ts";
import type { Pages } from "./pages.ts";
import { isRemote } from "./paths.ts";
import type { Secrecy } from "./secrecy.ts";
import type { Guess, Lookup, TargetFinder, TargetOrigin } from "./target-finder.ts";
import type { Destination, TargetResolution } from "./target-resolution.ts";

const UNKNOWN: TargetResolution = { destination: null, guess: null, missing: "unknown" };
const NO_FILE: TargetResolution = { destination: null, guess: null, missing: "file" };

/** Matches the ids that Asciidoctor's HTML templates add to every page. */
const TEMPLATE_IDS = /^(?:toc|toctitle|preamble|header|content|footer|footnotes|_footnote(?:def|ref)_\d+)$/;

export class LinkResolver {
  private readonly ids: IdGuesses;
  /** A page's anchors by their titles, which Asciidoctor accepts in place of an id. */
  private readonly titlesIn = memoize(
    (page: Page) => new Map([...page.ids.values()].reverse().map((anchor) => [readLine(anchor.text).text, anchor])),
  );

  constructor(
    private readonly pages: Pages,
    private readonly targets: TargetFinder,
    private readonly secrecy: Secrecy | null,
  ) {
    this.ids = new IdGuesses(pages.all);
  }

  /** For a published site, a file other than a document is withheld if only a skipped branch or a guess leads to it. */
  resolve(target: Target, from: Inclusion): TargetResolution {
    const resolution = this.resolutionOf(target, from);
    const path = resolution.destination?.path;
    if (!this.secrecy || path === undefined || isDocumentName(path)) return resolution;
    if (target.isSkipped || (target.kind === "image" && !isImageName(path))) return UNKNOWN;
    if (!resolution.guess || isImageName(path)) return resolution;
    this.secrecy.guesses.push({ from: from.evaluation.file.path, line: target.line, target: target.target, path });
    return NO_FILE;
  }

  private resolutionOf(written: Target, from: Inclusion): TargetResolution {
    const { kind, target, imagesdir } = written;
    if (isRemote(target) || (isRemote(imagesdir) && !target.startsWith("/"))) return UNKNOWN;
    const { page } = from;
    const origin = originOf(from);
    if (kind === "xref") return this.xref(written, from, origin);
    if (kind === "image") {
      const found = this.targets.image(target, imagesdir, origin);
      return found ? this.toFile(found, "", page) : this.targets.isOutside(target, page.path) ? UNKNOWN : NO_FILE;
    }
    const [name, anchor = ""] = target.split("#");
    const found =
      name !== "" && (kind === "link" ? this.targets.page(name, origin) : this.targets.documentNamed(name, origin));
    return found ? this.toFile(found, anchor, page) : UNKNOWN;
  }

  private xref({ target, isShort }: Target, from: Inclusion, origin: TargetOrigin): TargetResolution {
    const hash = target.indexOf("#");
    const isBareFile = hash < 0 && !isShort && /\.[^/]*$/.test(target);
    const [name, id] = isBareFile ? [target, ""] : [target.slice(0, Math.max(0, hash)), target.slice(hash + 1)];
    const { page } = from;
    if (name === "") {
      if (id === "") return this.toFile({ path: page.path, guess: null }, "", page);
      const mayBeTitle = hash < 0 && /[ \p{Lu}]/u.test(id);
      const anchor = page.ids.get(id) ?? (mayBeTitle ? this.titlesIn(page).get(readLine(id).text) : undefined);
      if (anchor) return { destination: this.at(anchor, from), guess: null, missing: null };
      return TEMPLATE_IDS.test(id) ? UNKNOWN : this.guessId(id, from, origin);
    }

    const found = this.targets.page(name, origin);
    if (found === null) {
      if (this.targets.isOutside(name, page.path)) return UNKNOWN;
      const isSource = isDocumentName(name) || name.includes("$");
      const guessed =
        id !== "" ? this.ids.inFolderNamed(id, name, from) : isSource ? undefined : this.ids.near(name, from);
      const mayBeAssembled = this.targets.namesFolder(name, page.path);
      if (guessed) return this.guessed(guessed, from, id !== "" && mayBeAssembled ? "place" : "id", "file");
      if (isSource && !origin.isAntora && mayBeAssembled) return id === "" ? UNKNOWN : { ...NO_FILE, missing: "id" };
      // Outside Antora, an xref may name any file of the site that is built.
      return isSource || origin.isAntora || !/\.[^/]*$/.test(name) ? NO_FILE : UNKNOWN;
    }
    const inclusions = this.pages.inclusionsOf(found.path);
    const named =
      (!origin.isAntora && inclusions[0]?.parent && inclusions.find((each) => each.page === page)) || inclusions.at(0);
    if (id === "" || !named) return this.toFile(found, id, page);
    const meant = found.guess ? { path: found.path, id } : undefined;
    const anchor = named.page.ids.get(id);
    if (anchor) return { destination: this.at(anchor, named, found.path), guess: found.guess, missing: null, meant };
    if (TEMPLATE_IDS.test(id)) return this.toFile(found, id, page);
    const guessed = this.ids.near(id, named);
    const missing = found.guess && origin.isAntora ? "file" : "id";
    return guessed
      ? { ...this.guessed(guessed, named, "id", missing), named: found.path }
      : { ...this.toFile(found, id, page), missing, meant: missing === "file" ? meant : undefined };
  }

  /** Handles an id that its page lacks. It may be in another page, or be the name of a page without its extension. */
  private guessId(id: string, from: Inclusion, origin: TargetOrigin): TargetResolution {
    const guessed = this.ids.near(id, from);
    if (guessed) return this.guessed(guessed, from, "id", "id");
    const found = /[:/]/.test(id) || isDocumentName(id) ? this.targets.page(id, origin) : null;
    return found
      ? { ...this.toFile({ ...found, guess: "id" }, "", from.page), missing: "id" }
      : { ...NO_FILE, missing: "id" };
  }

  private guessed(anchor: PageAnchor, from: Inclusion, guess: Guess, missing: "file" | "id"): TargetResolution {
    const meant = anchor.isShown ? { path: anchor.inclusion.page.path, id: anchor.id } : undefined;
    return { destination: this.at(anchor, from), guess, missing, meant };
  }

  private toFile({ path, guess }: Lookup, anchor: string, from: Page): TargetResolution {
    const first = this.pages.first(path);
    const header = first?.evaluation.header;
    const ofNav = from.resource?.family === "nav" ? header?.get("navtitle")?.value : undefined;
    const own = first?.parent
      ? (header?.get("doctitle")?.value ?? first.evaluation.title ?? documentName(path))
      : first?.page.xrefText;
    const title = first?.evaluation.file.isDocument ? (ofNav ?? own ?? "") : baseName(path);
    const meant = guess ? { path, id: anchor } : undefined;
    return { destination: { path, anchor, title }, guess, missing: null, meant };
  }

  /**
   * Chooses the file to open for an anchor: `named` if it shows the id, or else the innermost file that has the id when
   * opened alone.
   */
  private at({ id, text, inclusion }: PageAnchor, from: Inclusion, named?: string): Destination {
    let holder = inclusion;
    for (let outer: Inclusion | null = inclusion; outer; outer = outer.parent)
      if (outer === from && named !== undefined) return { path: named, anchor: id, title: text };
    // In Antora the destination moves out to the page, since readers of the site never see a partial by itself.
    while (
      holder.parent &&
      (this.pages.first(holder.evaluation.file.path) !== holder ||
        !holder.evaluation.file.isDocument ||
        (holder.page.resource && holder.isShown && holder !== from))
    )
      holder = holder.parent;
    return { path: holder.evaluation.file.path, anchor: id, title: text };
  }
}

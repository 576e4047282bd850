// Resolves xrefs, which needs the ids of all documents.

import { baseName, documentName, folderOf, isDocumentName } from "../asciidoc/files.ts";
import { append } from "../util/lists.ts";
import { topFolderOf } from "./paths.ts";
import type { DocumentAnchor, ResolvedDocument } from "./resolved-document.ts";
import type { Targets } from "./targets.ts";

interface Found {
  readonly document: ResolvedDocument;
  readonly id: string;
  readonly title: string;
}

/** Equal for a heading's title and for any id that is made from it, whatever its prefix and separator. */
function headingKey(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "");
}

/** The id that Asciidoctor gives a heading that has none. */
export function headingId(title: string, { prefix, separator }: ResolvedDocument["idStyle"]): string {
  const words = title.toLowerCase().replace(/<[^>]+>|&#?\w+;|(?<!\w)_|_(?!\w)|[^ \p{L}\p{N}\p{M}_.-]+/gu, "");
  return (
    prefix +
    words
      .split(/[ .-]+/)
      .filter(Boolean)
      .join(separator.slice(0, 1))
  );
}

export class Xrefs {
  private readonly byId = new Map<string, Found[]>();
  /** Made on first use. Headings without an id are filed by `headingKey`, and every anchor by its title. */
  private byText: Map<string, { document: ResolvedDocument; anchor: DocumentAnchor }[]> | undefined;
  private readonly candidates = new Map<string, Places>();

  constructor(
    private readonly documents: ReadonlyMap<string, ResolvedDocument>,
    private readonly targets: Targets,
  ) {
    for (const document of documents.values()) {
      for (const { id, title } of document.anchors) if (id !== null) append(this.byId, id, { document, id, title });
    }
  }

  /** Null when it leads nowhere. `title` is empty when the target has none. */
  resolve(target: string, from: ResolvedDocument): { path: string; anchor: string; title: string } | null {
    const hash = target.indexOf("#");
    const namesFile = hash >= 0 || isDocumentName(target) || target.includes("$");
    const [page, id] =
      hash >= 0 ? [target.slice(0, hash), target.slice(hash + 1)] : namesFile ? [target, ""] : ["", target];
    const origin = { file: from.path, book: from.book };
    const path = page === "" ? null : this.targets.page(page, origin);
    const named = path === null ? undefined : this.documents.get(path);
    if (id === "") return page === "" ? this.top(from.path) : path === null ? null : this.top(path);
    const found = page === "" || named ? this.near(id, named ?? from) : this.inFolderNamed(id, page, from);
    // A page shows the documents that it includes, so the link stays on the page that it names.
    if (found)
      return {
        path: named && found.document.book === named.book ? named.path : found.document.path,
        anchor: found.id,
        title: found.title,
      };
    if (path !== null) return { ...this.top(path), anchor: id };
    // Antora takes `xref:page[]` for a page.
    const asPage = namesFile || !/[:/]/.test(target) ? null : this.targets.page(target, origin);
    return asPage === null ? null : this.top(asPage);
  }

  private top(path: string) {
    const document = this.documents.get(path);
    const title = document
      ? (document.header.get("doctitle")?.[1] ?? document.title ?? documentName(path))
      : baseName(path);
    return { path, anchor: "", title };
  }

  /** In the document, in its book, and else in the only document of its folder or of the library that has it. */
  private near(id: string, from: ResolvedDocument): Found | undefined {
    const places = this.placesOf(id);
    const among = (scope: Scope) => places.sharing(scope, from);
    return among("file")[0] ?? among("book")[0] ?? only(among("folder")) ?? only(among("top")) ?? only(places.all);
  }

  /** For a page that a build assembles from the files of a folder with its name, such as `guide.adoc#id`. */
  private inFolderNamed(id: string, page: string, from: ResolvedDocument): Found | undefined {
    const all = this.placesOf(id).sharing("top", from);
    const folder = `/${documentName(page.replace(/\.html$/, ""))}/`;
    return all.find(({ document }) => document.path.includes(folder)) ?? only(all);
  }

  private placesOf(id: string): Places {
    let places = this.candidates.get(id);
    if (places === undefined) {
      places = new Places([...(this.byId.get(id) ?? []), ...this.headingsFor(id)]);
      this.candidates.set(id, places);
    }
    return places;
  }

  private headingsFor(id: string): Found[] {
    if (this.byText === undefined) {
      this.byText = new Map();
      for (const document of this.documents.values()) {
        for (const anchor of document.anchors) {
          if (anchor.title !== "") append(this.byText, anchor.title, { document, anchor });
          if (anchor.id === null) append(this.byText, `\n${headingKey(anchor.title)}`, { document, anchor });
        }
      }
    }
    const headings = id === id.toLowerCase() ? (this.byText.get(`\n${headingKey(id)}`) ?? []) : [];
    return [...(this.byText.get(id) ?? []), ...headings].flatMap(({ document, anchor: { id: own, title } }) => {
      const made = own ?? headingId(title, document.idStyle);
      // The build may set another prefix and separator than any file here does.
      return title === id || made === id || /[_-]/.test(id) ? [{ document, id: made, title }] : [];
    });
  }
}

const SCOPES = {
  file: ({ path }: ResolvedDocument) => path,
  book: ({ book }: ResolvedDocument) => book,
  folder: ({ path }: ResolvedDocument) => folderOf(path),
  top: ({ path }: ResolvedDocument) => topFolderOf(path),
};

type Scope = keyof typeof SCOPES;

/** The places that have one id. Thousands of documents may have it and refer to it, so they are grouped once. */
class Places {
  private readonly groups: Partial<Record<Scope, Map<string, Found[]>>> = {};

  constructor(readonly all: readonly Found[]) {}

  sharing(scope: Scope, document: ResolvedDocument): readonly Found[] {
    const keyOf = SCOPES[scope];
    if (this.all.length < 8) return this.all.filter((found) => keyOf(found.document) === keyOf(document));
    let groups = this.groups[scope];
    if (groups === undefined) {
      groups = new Map();
      for (const found of this.all) append(groups, keyOf(found.document), found);
      this.groups[scope] = groups;
    }
    return groups.get(keyOf(document)) ?? [];
  }
}

function only(places: readonly Found[]): Found | undefined {
  return places.every(({ document }) => document === places[0].document) ? places[0] : undefined;
}

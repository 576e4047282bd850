// From the target of an include, link or image to a path in the library. Its attributes are expanded beforehand.

import { folderOf, isDocumentName } from "../asciidoc/files.ts";
import { unique } from "../util/lists.ts";
import type { ResourceId } from "./antora-ids.ts";
import { type AntoraIds, parseResourceId } from "./antora-ids.ts";
import type { FileFinder } from "./file-finder.ts";
import { foldersFrom, isRemote, joinPath } from "./paths.ts";

/** Where site generators keep the files that they serve from the site's root. */
const SITE_FOLDERS = ["", "public", "static", "assets", "images", "img"];
const SOURCE_ENDINGS = ["java", "kt", "groovy", "scala", "xml", "yaml", "yml", "properties", "json"];
const UNKNOWN_FOLDER = /^\{([\w-]+)\}\/?/;

/** A target is looked up from the file that names it, and then from the book that includes that file. */
export interface Origin {
  readonly file: string;
  readonly book: string;
}

export class Targets {
  private readonly known = new Map<string, Map<string, string | null>>();

  constructor(
    private readonly finder: FileFinder,
    private readonly antora: AntoraIds,
  ) {}

  include(target: string, origin: Origin): string | null {
    return this.cached("include", target, origin, () => {
      if (!this.finder.hasNameOf(target.replace(UNKNOWN_FOLDER, ""))) return null;
      const id = parseResourceId(target);
      const paths = [...this.beside(target, origin), ...this.inAntora(id, origin, "page")];
      return this.finder.first(paths) ?? this.byEnding(target, id, origin);
    });
  }

  /** Spring's `include-code::Name[]`. The folders above that file are named after the section's id. */
  sourceFile(name: string, sectionId: string, { file }: Origin): string | null {
    for (const stem of [`${sectionId.replaceAll("-", "").replaceAll(".", "/")}/${name}`, name]) {
      for (const ending of SOURCE_ENDINGS) {
        const found = this.finder.nearest(`${stem}.${ending}`, file);
        if (found !== null) return found;
      }
    }
    return null;
  }

  /** Takes `page.adoc`, `page`, `page.html` and Antora's ids, which may also name an attachment. */
  page(target: string, origin: Origin): string | null {
    return this.cached("page", target, origin, () => {
      const isFile = isDocumentName(target) || /\b(?:attachment|image)\$/.test(target);
      const name = isFile ? target : `${target.replace(/\.html?$/i, "")}.adoc`;
      const id = parseResourceId(name);
      const isNamed = this.finder.hasNameOf(name.replace(UNKNOWN_FOLDER, ""));
      const found = isNamed
        ? this.finder.first([...this.inAntora(id, origin, "page"), ...this.beside(name, origin)])
        : null;
      return found ?? (id && this.antora.alias(id, origin.file)) ?? (isNamed ? this.byEnding(name, id, origin) : null);
    });
  }

  /** The document that an unknown macro names, as `linkgit:git-add[1]` does. */
  documentNamed(name: string, origin: Origin): string | null {
    const file = isDocumentName(name) ? name : `${name}.adoc`;
    return this.finder.first(this.beside(file, origin)) ?? this.finder.nearest(file, origin.file);
  }

  /** Tries `imagesdir` and Antora's image folders, then each folder above the file as the root of a site. */
  image(target: string, imagesdir: string, origin: Origin): string | null {
    return this.cached(`image ${imagesdir}`, target, origin, () => {
      const file = unescapeUrl(target.replace(/[?#].*/, ""));
      if (!this.finder.hasNameOf(file.replace(UNKNOWN_FOLDER, ""))) return null;
      const inImagesdir = imagesdir === "" || file.startsWith("/") ? file : `${imagesdir}/${file}`;
      const id = parseResourceId(file);
      const found = this.finder.first([
        ...this.inAntora(id, origin, "image"),
        ...this.beside(inImagesdir, origin).reverse(),
      ]);
      if (found !== null) return found;
      const names = unique([inImagesdir, file].map((name) => name.replace(UNKNOWN_FOLDER, "")));
      const inSites = [...foldersFrom(folderOf(origin.file))].flatMap((folder) =>
        names.flatMap((name) => SITE_FOLDERS.map((site) => joinPath(folder, `./${site}/${name}`))),
      );
      const inSite = inSites.find((path) => path !== null && this.finder.files.has(path));
      return inSite ?? this.finder.nearest(inImagesdir, origin.file) ?? this.byEnding(file, id, origin);
    });
  }

  private beside(target: string, { file, book }: Origin): (string | null)[] {
    return (file === book ? [file] : [file, book]).map((from) => joinPath(folderOf(from), target));
  }

  private inAntora(id: ResourceId | null, { file, book }: Origin, family: string): (string | null)[] {
    return id === null
      ? []
      : (file === book ? [file] : [file, book]).flatMap((from) => this.antora.paths(id, from, family));
  }

  /** A build often sets `{chapters}` to the folder of that name, so an unset one is tried as that, and then left out. */
  private byEnding(target: string, id: ResourceId | null, { file }: Origin): string | null {
    // A page of another component or module is not a namesake elsewhere.
    if (id && (id.component ?? id.module ?? id.version) !== undefined) return null;
    const path = id?.file ?? target;
    const endings = UNKNOWN_FOLDER.test(path)
      ? [path.replace(UNKNOWN_FOLDER, "$1/"), path.replace(UNKNOWN_FOLDER, "")]
      : [path];
    for (const ending of endings) {
      const found = this.finder.nearest(ending, file);
      if (found !== null) return found;
    }
    return null;
  }

  private cached(kind: string, target: string, { file, book }: Origin, find: () => string | null): string | null {
    if (isRemote(target)) return null;
    // By file first: its path is one string that has been hashed before, which a joined key never is.
    const ofFile = this.known.get(file) ?? new Map<string, string | null>();
    if (ofFile.size === 0) this.known.set(file, ofFile);
    const key = book === file ? kind + target : `${kind}\n${target}\n${book}`;
    let path = ofFile.get(key);
    if (path === undefined) {
      path = find();
      ofFile.set(key, path);
    }
    return path;
  }
}

function unescapeUrl(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

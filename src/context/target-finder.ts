// Finds the file that the target of an include, link or image names. Each lookup first tries the paths at which the
// build would look, and then makes guesses, which it marks as such. Targets arrive with their attributes replaced.

import { documentName, folderOf, isDocumentName, withoutEnding } from "../asciidoc/files.ts";
import type { TargetKind } from "../asciidoc/outline.ts";
import { attempt } from "../util/attempt.ts";
import { unique } from "../util/lists.ts";
import { type AntoraCatalog, isPublished, parseResourceId, type ResourceId } from "./antora/catalog.ts";
import type { FileFinder } from "./file-finder.ts";
import { foldersFrom, joinPath, relativePath, resolvePath, topFolderOf } from "./paths.ts";

/** The folders in which site generators keep the files that they serve from the site's root. */
const SITE_FOLDERS = ["", "public", "static", "assets", "images", "img"];
const SOURCE_ENDINGS = ["java", "kt", "groovy", "scala", "xml", "yaml", "yml", "properties", "json"];
const UNKNOWN_FOLDER = /^\{([\w-]+)\}\/?/;

/**
 * How a target was found that the build would not find: in another letter case, in another place, or by its id alone.
 */
export type Guess = "case" | "place" | "id";

export interface Lookup {
  readonly path: string;
  /** The guess is null when the build finds the file too. */
  readonly guess: Guess | null;
}

/** The file and the page in which a target stands. */
export interface TargetOrigin {
  readonly file: string;
  /** The path of the page's own file. */
  readonly page: string;
  /** Whether Antora builds that page. */
  readonly isAntora: boolean;
  /** The value of `imagesdir` at an image. */
  readonly imagesdir?: string;
}

type Paths = readonly (string | null)[];

export class TargetFinder {
  constructor(
    readonly finder: FileFinder,
    private readonly antora: AntoraCatalog,
  ) {}

  /** `pageFolder` is called only when a guess is needed, because reading it makes the evaluation depend on the page. */
  include(target: string, file: string, isAntora: boolean, pageFolder: () => string): Lookup | null {
    const { id, beside, byId, exact } = this.includePaths(target, file, isAntora);
    const guess = () =>
      this.loosely([beside, joinPath(pageFolder(), target), ...byId]) ?? this.byEnding(target, id, file);
    return this.find(target, exact, guess);
  }

  /** `exact` are the paths at which the build looks for an included file. */
  private includePaths(target: string, file: string, isAntora: boolean) {
    const id = parseResourceId(target);
    const own = this.antora.resourceAt(file);
    const beside = resolvePath(folderOf(file), target);
    const byId = this.pathsOfId(id, file, "page");
    const isId = /[$:@]/.test(target);
    const inComponent = () =>
      (own ? this.antora.samePaths(beside, own) : []).filter((path) => this.antora.resourceAt(path)?.family);
    return { id, beside, byId, exact: isId && own ? byId : isAntora ? inComponent() : [beside] };
  }

  /** Finds the file of Spring's `include-code::Name[]`, which lies in folders named after the section's id. */
  sourceFile(name: string, sectionId: string, file: string): Lookup | null {
    const folder = sectionId.replaceAll("-", "").replaceAll(".", "/");
    for (const stem of folder === "" ? [name] : [`${folder}/${name}`, name]) {
      for (const ending of SOURCE_ENDINGS) {
        const path = this.finder.nearest(`${stem}.${ending}`, file);
        if (path !== null) return { path, guess: stem === name ? "place" : null };
      }
    }
    return null;
  }

  /**
   * Finds the page of `page.adoc`, `page`, `page.html` or an Antora id. An id may also name an attachment or an image.
   */
  page(target: string, origin: TargetOrigin): Lookup | null {
    const written = unescapeUrl(target);
    const isFile = isDocumentName(written) || /\b(?:attachment|image)\$/.test(written);
    const name = isFile ? written : `${written.replace(/\.html?$/i, "")}.adoc`;
    const id = parseResourceId(name);
    const beside = () => this.beside(name, origin);
    const byId = () => this.inAntora(id, origin, "page");
    const from = this.antora.resourceAt(origin.page);
    const isReachable = (path: string) => !this.finder.files.has(path) || this.isLinkable(path);
    const inSite = () => (/\.html?$/.test(written) ? [] : this.pathsOfId(id, origin.page, "page").filter(isReachable));
    const exact = origin.isAntora ? inSite() : [beside()[0], ...byId()];
    const moved = id && from && !this.finder.exact(exact) && this.antora.alias(id, from);
    if (moved) return { path: moved, guess: null };
    return this.find(name, exact, () => this.loosely([...byId(), ...beside()]) ?? this.byEnding(name, id, origin.file));
  }

  /** Finds the document that an unknown macro names, as `linkgit:git-add[1]` does. */
  documentNamed(name: string, origin: TargetOrigin): Lookup | null {
    const file = isDocumentName(name) ? name : `${name}.adoc`;
    return this.find(file, [], () => this.loosely(this.beside(file, origin)) ?? this.finder.nearest(file, origin.file));
  }

  /** Tries `imagesdir` and Antora's image folders, then each folder above the file as the root of a site. */
  image(target: string, imagesdir: string, origin: TargetOrigin): Lookup | null {
    const { file, inImagesdir, id, beside, exact } = this.imagePaths(target, imagesdir, origin);
    return this.find(file, exact, () => {
      const found = this.loosely([...this.inAntora(id, origin, "image"), ...beside]);
      if (found) return found;
      const names = unique([inImagesdir, file].map((name) => name.replace(UNKNOWN_FOLDER, "")));
      const inSites = [...foldersFrom(folderOf(origin.file))].flatMap((folder) =>
        names.flatMap((name) => SITE_FOLDERS.map((site) => joinPath(folder, `./${site}/${name}`))),
      );
      return (
        this.finder.exact(inSites) ??
        this.finder.nearest(inImagesdir, origin.file) ??
        this.byEnding(file, id, origin.file)
      );
    });
  }

  /** `exact` are the paths at which the build looks for an image. */
  private imagePaths(target: string, imagesdir: string, origin: TargetOrigin) {
    const file = unescapeUrl(target.replace(/[?#].*/, ""));
    const inImagesdir = origin.isAntora || imagesdir === "" || file.startsWith("/") ? file : `${imagesdir}/${file}`;
    const id = parseResourceId(file);
    const beside = this.beside(inImagesdir, origin);
    // Antora takes an image's target as written, so `%20` is not a space there.
    const asWritten = target.includes("%") ? parseResourceId(target) : id;
    const exact = origin.isAntora ? this.pathsOfId(asWritten, origin.page, "image") : [beside[0]];
    return { file, inImagesdir, id, beside, exact };
  }

  /** Returns the paths at which the build looks for a target's file. An xref's or link's target is given without its id. */
  expectedPaths(kind: "include" | TargetKind, target: string, origin: TargetOrigin): readonly string[] {
    if (kind === "include") return this.includePaths(target, origin.file, origin.isAntora).exact;
    if (kind === "image") return this.imagePaths(target, origin.imagesdir ?? "", origin).exact;
    const name = unescapeUrl(target.replace(/\?.*/, ""));
    if (origin.isAntora) return this.pathsOfId(parseResourceId(name), origin.page, "page");
    return [this.beside(name, origin)[0]];
  }

  /** Returns the folder in which the build looks for a missing file, if the library has no file at all from that folder. */
  missingFolder(kind: "include" | "image", target: string, origin: TargetOrigin): string | undefined {
    const folders = this.expectedPaths(kind, target, origin).map((path) => this.finder.missingFolderOf(path));
    return folders.includes(undefined) ? undefined : folders.at(0);
  }

  /** Whether a `link:` leads to a file or folder that is served as it is. Generators move such files, so any place counts. */
  hasLinkedFile(target: string, origin: TargetOrigin): boolean {
    const [path] = this.expectedPaths("link", target, { ...origin, isAntora: false });
    const name = unescapeUrl(target.replace(/\?.*/, "")).replace(/^.*(?:_attachments|_images|\$)\/?/, "");
    return (
      this.finder.missingFolderOf(`${path}/`) === undefined ||
      this.finder.nearest(name, origin.file) !== null ||
      this.finder.files.has(path)
    );
  }

  /** Whether a link in Antora can lead to a file. Antora publishes neither partials nor files whose names start with an underscore. */
  isLinkable(path: string): boolean {
    const resource = this.antora.resourceAt(path);
    return resource !== null && isPublished(resource);
  }

  /** Whether a target is in an Antora component, version or module that the library lacks. */
  isOutside(target: string, path: string): boolean {
    const [id, from] = [parseResourceId(target), this.antora.resourceAt(path)];
    return id !== null && (from ? this.antora.isOutside(id, from) : id.component !== undefined);
  }

  /** Whether `guide.adoc` may be a page that a build assembles from the documents of another folder, `guide`. */
  namesFolder(target: string, from: string): boolean {
    return this.finder.hasFolder(topFolderOf(from), documentName(target.replace(/\.html$/, "")));
  }

  isInComponent(path: string): boolean {
    return Boolean(this.antora.resourceAt(path)?.module.component);
  }

  /** Returns the target by which the file at `from` would have to name the one at `path`. */
  targetOf(path: string, from: string, isAntora: boolean, usualFamily: string): string {
    const [resource, own] = [path, from].map((each) => (isAntora ? this.antora.resourceAt(each) : null));
    return resource?.family && own ? this.antora.idOf(resource, own, usualFamily) : relativePath(folderOf(from), path);
  }

  private find(target: string, exact: Paths, guess: () => string | null | undefined): Lookup | null {
    const path = this.finder.exact(exact);
    if (path !== undefined) return { path, guess: null };
    if (!this.finder.hasNameOf(target.replace(UNKNOWN_FOLDER, ""))) return null;
    const respelled = this.finder.respelled(exact);
    if (respelled) {
      const plain = (each: string) => withoutEnding(each).normalize();
      const hasSameCase = exact.some((each) => each && plain(each) === plain(respelled));
      return { path: respelled, guess: hasSameCase ? "place" : "case" };
    }
    const guessed = guess();
    return guessed ? { path: guessed, guess: "place" } : null;
  }

  private loosely(paths: Paths): string | undefined {
    return this.finder.exact(paths) ?? this.finder.respelled(paths);
  }

  /** Returns a target's path relative to the page, as a browser resolves it, and then relative to the file. */
  private beside(target: string, { file, page }: TargetOrigin): string[] {
    return (file === page ? [page] : [page, file]).map((from) => resolvePath(folderOf(from), target));
  }

  private inAntora(id: ResourceId | null, { file, page }: TargetOrigin, family: string): string[] {
    return (file === page ? [page] : [page, file]).flatMap((path) => this.pathsOfId(id, path, family));
  }

  /** Returns the paths at which Antora looks for an id that the file at `path` uses. */
  private pathsOfId(id: ResourceId | null, path: string, family: string): string[] {
    const from = id && this.antora.resourceAt(path);
    return from ? this.antora.paths(id, from, family) : [];
  }

  /** Guesses by the end of the path. An unset `{chapters}/` is tried as a folder of that name, and then left out. */
  private byEnding(target: string, id: ResourceId | null, file: string): string | null {
    // An id that names its component or module does not mean a file of the same name elsewhere.
    if (id && (id.component ?? id.module ?? id.version) !== undefined) return null;
    const path = id?.file ?? target;
    const withFolderAs = (folder: string) => this.finder.nearest(path.replace(UNKNOWN_FOLDER, folder), file);
    return withFolderAs("$1/") ?? withFolderAs("");
  }
}

function unescapeUrl(text: string): string {
  return text.includes("%") ? (attempt(() => decodeURIComponent(text)) ?? text) : text;
}

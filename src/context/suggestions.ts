// Suggests what a broken target was meant to be. A suggestion must not make things worse, so it is never the target
// itself, a file that the build does not publish, or the section that holds the link.

import { folderOf } from "../asciidoc/files.ts";
import { firstIndex } from "../util/lists.ts";
import { memoize } from "../util/memoize.ts";
import type { Include, Target } from "./file-evaluation.ts";
import { NearMisses } from "./near-miss.ts";
import { type Inclusion, originOf, type Page } from "./page.ts";
import type { TargetFinder, TargetOrigin } from "./target-finder.ts";
import type { TargetResolution } from "./target-resolution.ts";

export class Suggestions {
  // Each index of names is built on first use.
  private readonly attributesOf = memoize((page: Page) => new NearMisses(page.walked.scope.names()));
  private readonly idsOf = memoize((page: Page) => new NearMisses(page.ids.keys()));
  private readonly tagsOf = memoize(
    (path: string) =>
      new NearMisses(this.targets.finder.files.get(path)?.outline?.tags.map(([, , name]) => name) ?? []),
  );
  private readonly stemsWith = memoize(
    (extension: string) => new NearMisses(this.targets.finder.namesWithExtension(extension)),
  );

  constructor(private readonly targets: TargetFinder) {}

  forAttribute(name: string, page: Page): string | null {
    return this.attributesOf(page).find(name);
  }

  forTag(tag: string, path: string): string | null {
    return this.tagsOf(path).find(tag);
  }

  forInclude({ target, found }: Include, inclusion: Inclusion): string | null {
    const origin = originOf(inclusion);
    const isReachable = found && (!origin.isAntora || this.targets.isInComponent(found.path));
    const guessed = isReachable && this.targets.targetOf(found.path, origin.file, origin.isAntora, "");
    return guessed && guessed !== target ? guessed : this.forFileName("include", target, origin);
  }

  /** `holder` is the page in which a missing id was looked for, if that page exists. */
  forTarget(written: Target, resolution: TargetResolution, inclusion: Inclusion, holder?: Page): string | null {
    const { kind, target, imagesdir, line } = written;
    const ownId = sectionIdAt(inclusion, line);
    const guessed = this.fromGuess(written, resolution, inclusion, ownId);
    if (resolution.missing !== "id") return guessed ?? this.forFileName(kind, target, originOf(inclusion, imagesdir));
    const idStart = target.indexOf("#") + 1;
    const namesPage = idStart > 1;
    if (!holder || (guessed && (!namesPage || resolution.meant?.path === holder.path))) return guessed;
    const id = this.idsOf(holder).find(target.slice(idStart), (each) => holder !== inclusion.page || each !== ownId);
    return id === null ? guessed : target.slice(0, idStart) + id;
  }

  /** Spells out where the reader's guess leads, as a target that the build would find. */
  private fromGuess({ kind, target }: Target, { meant }: TargetResolution, inclusion: Inclusion, ownId: string | null) {
    if (!meant?.path) return null;
    const { page, isAntora } = originOf(inclusion);
    const isInPage = meant.id !== "" && meant.path === page;
    if ((isInPage && meant.id === ownId) || (isAntora && !this.targets.isLinkable(meant.path))) return null;
    const file = isInPage ? "" : this.targets.targetOf(meant.path, page, isAntora, kind === "xref" ? "page" : kind);
    const separator = meant.id && (file !== "" || /[#.]/.test(target)) ? "#" : "";
    const suggestion = file + separator + meant.id;
    return suggestion === target ? null : suggestion;
  }

  /** Corrects a misspelled file name in a target. Returns null unless the build would then find the file. */
  private forFileName(kind: Target["kind"] | "include", target: string, origin: TargetOrigin): string | null {
    const [, before, stem, extension, after] = /^(.*[/:$]|)([^/:$#]+)(\.\w+)(#.*|)$/.exec(target) ?? [];
    if (stem === undefined) return null;
    const { targets } = this;
    const lookUp = (name: string) => {
      if (kind === "include") return targets.include(name, origin.file, origin.isAntora, () => folderOf(origin.page));
      return kind === "image" ? targets.image(name, origin.imagesdir ?? "", origin) : targets.page(name, origin);
    };
    const isThere = (other: string) => {
      const found = lookUp(before + other + extension);
      return found?.guess === null && (after !== "" || found.path !== origin.file);
    };
    const meant = this.stemsWith(extension).find(stem, isThere);
    return meant && before + meant + extension + after;
  }
}

function sectionIdAt({ sections, above }: Inclusion, line: number): string | null {
  const next = firstIndex(sections.length, (at) => (sections[at].heading?.line ?? 0) > line);
  return (sections[next - 1] ?? above).id;
}

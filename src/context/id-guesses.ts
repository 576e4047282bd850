// Guesses which anchor an xref means when its page has no such id.

import { documentName, folderOf } from "../asciidoc/files.ts";
import { append, indexBy } from "../util/lists.ts";
import { lazy, memoize } from "../util/memoize.ts";
import type { Inclusion, Page, PageAnchor } from "./page.ts";
import { topFolderOf } from "./paths.ts";

const SCOPES = {
  file: ({ evaluation }: Inclusion) => evaluation.file.path,
  page: ({ page }: Inclusion) => page.path,
  folder: ({ evaluation }: Inclusion) => folderOf(evaluation.file.path),
  top: ({ evaluation }: Inclusion) => topFolderOf(evaluation.file.path),
};
type Nearness = keyof typeof SCOPES;

/** Reduces an id to its letters and digits, which ids generated from one title share under any prefix and separator. */
function lettersOf(id: string): string {
  return id.replace(/[^\p{L}\p{N}]+/gu, "");
}

export class IdGuesses {
  constructor(private readonly pages: readonly Page[]) {}

  /**
   * Looks for an id in the file, then in its page, and then in the only document of its folder or library that has it.
   */
  near(id: string, from: Inclusion): PageAnchor | undefined {
    const candidates = this.candidatesFor(id);
    const among = (nearness: Nearness) => candidates.sharing(nearness, from);
    return among("file")[0] ?? among("page")[0] ?? only(among("folder")) ?? only(among("top")) ?? only(candidates.all);
  }

  /**
   * Looks for the id of a target such as `guide.adoc#id`, where the build assembles that page from a folder `guide`.
   */
  inFolderNamed(id: string, page: string, from: Inclusion): PageAnchor | undefined {
    const all = this.candidatesFor(id).sharing("top", from);
    const folder = `/${documentName(page.replace(/\.html$/, ""))}/`;
    return all.find(({ inclusion }) => inclusion.evaluation.file.path.includes(folder)) ?? only(all);
  }

  /** The indexes of all anchors. Only generated ids are indexed by their letters. */
  private readonly indexes = lazy(() => {
    const newIndex = () => new Map<string, PageAnchor[]>();
    const [byId, byText, byLetters] = [newIndex(), newIndex(), newIndex()];
    for (const anchor of this.pages.flatMap(({ anchors }) => anchors)) {
      append(byId, anchor.id, anchor);
      if (anchor.text !== "") append(byText, anchor.text, anchor);
      if (anchor.isGenerated) append(byLetters, lettersOf(anchor.id), anchor);
    }
    return { byId, byText, byLetters };
  });

  private readonly candidatesFor = memoize((id: string) => {
    const { byId, byText, byLetters } = this.indexes();
    // The build may set another prefix and separator than any file here does.
    const found = [byId.get(id), byText.get(id), /[_-]/.test(id) ? byLetters.get(lettersOf(id)) : undefined];
    return new Candidates(found.flatMap((anchors) => anchors ?? []));
  });
}

/** The anchors that match one id. Thousands of documents may both define and use an id, so the grouping is cached. */
class Candidates {
  private readonly groupsBy = memoize((nearness: Nearness) =>
    indexBy(this.all, ({ inclusion }) => SCOPES[nearness](inclusion)),
  );

  constructor(readonly all: readonly PageAnchor[]) {}

  sharing(nearness: Nearness, from: Inclusion): readonly PageAnchor[] {
    const keyOf = SCOPES[nearness];
    if (this.all.length < 8) return this.all.filter(({ inclusion }) => keyOf(inclusion) === keyOf(from));
    return this.groupsBy(nearness).get(keyOf(from)) ?? [];
  }
}

/** Returns the best of the anchors if they are all in one file. */
function only(anchors: readonly PageAnchor[]): PageAnchor | undefined {
  const file = anchors[0]?.inclusion.evaluation.file;
  return anchors.every(({ inclusion }) => inclusion.evaluation.file === file)
    ? (anchors.find(({ isShown }) => isShown) ?? anchors[0])
    : undefined;
}

// Builds the tree of a library's manuals from Antora's nav files and from the chapters that books include.

import { readLine } from "../asciidoc/read-line.ts";
import { addCount, compareNaturally, sum } from "../util/lists.ts";
import { memoize } from "../util/memoize.ts";
import type { AntoraCatalog } from "./antora/catalog.ts";
import type { Component } from "./antora/components.ts";
import type { Inclusion, Page, PageSection } from "./page.ts";
import type { Pages } from "./pages.ts";

export interface ContentsEntry {
  readonly title: string;
  /** The entry's value in the facet `contents`: the titles from the top down to this entry, joined by slashes. */
  readonly value: string;
  /** The document that the entry opens, or null for a mere heading. */
  readonly path: string | null;
  readonly anchor?: string;
  /** The version is set only on the top entry of a versioned component. */
  readonly version?: string;
  readonly children: ContentsEntry[];
}

/** Matches the first link in a nav item. Antora ignores the rest of the item. */
const FIRST_LINK = /(?:xref:[^[]+|(?:link:|https?:\/\/)[^\s[]+)\[(?:\\\]|\[[^[\]]*\]|[^[\]])*\]|<<.+?>>/;

interface NavListing {
  /** The titles above the page. */
  readonly trail: readonly string[];
  readonly values: string[];
}

export class TableOfContents {
  readonly entries: ContentsEntry[] = [];
  private readonly ofPages = new Map<string, NavListing>();
  private readonly ofChapters = new Map<Inclusion, ContentsEntry>();
  private readonly ofComponents = new Map<Component, ContentsEntry>();
  /** For each entry, how many of its children have each title. Repeats are numbered to keep facet values unique. */
  private readonly namesakesIn = memoize((_parent: ContentsEntry | null) => new Map<string, number>());

  constructor(pages: Pages, antora: AntoraCatalog) {
    const rankOf = (component: Component) => antora.versionsOf(component).indexOf(component);
    const ordered = antora.components.toSorted((a, b) => compareNaturally(a.title, b.title) || rankOf(a) - rankOf(b));
    for (const component of ordered) {
      const version = component.isBranch ? "" : component.version;
      // The versions of a component share their values, since the facet `version` tells them apart.
      const { title } = component;
      const top = { title, value: stepOf(title), path: null, ...(version && { version }), children: [] };
      for (const nav of component.navFiles.flatMap((path) => pages.first(path) ?? []))
        this.readNav(nav, [{ entry: top, depth: -1 }], 1, component);
      prune(top);
      if (top.children.length === 0) continue;
      this.entries.push(top);
      this.ofComponents.set(component, top);
    }
    for (const page of pages.all) if (!page.resource && page.isBuilt) this.readBook(page);
  }

  /** Returns the titles above a page. */
  trailOf({ path, resource }: Page): readonly string[] {
    const component = resource?.module.component;
    return this.ofPages.get(path)?.trail ?? (component ? [component.title] : []);
  }

  /** Returns the facet values of the entries that an inclusion belongs to. */
  valuesOf(inclusion: Inclusion): readonly string[] {
    const { path, resource } = inclusion.page;
    const component = resource?.module.component;
    if (component) return this.ofPages.get(path)?.values ?? [this.ofComponents.get(component)?.value ?? []].flat();
    const chapter = this.chapterHolding(inclusion);
    return chapter ? [chapter.value] : [];
  }

  private chapterHolding(inclusion: Inclusion | null): ContentsEntry | undefined {
    return inclusion ? (this.ofChapters.get(inclusion) ?? this.chapterHolding(inclusion.parent)) : undefined;
  }

  private add(parent: ContentsEntry | null, title: string, path: string | null, anchor = ""): ContentsEntry {
    const count = addCount(this.namesakesIn(parent), title);
    const step = stepOf(count > 1 ? `${title} (${count})` : title);
    const value = parent ? `${parent.value}/${step}` : step;
    const entry = { title, value, path, ...(anchor && { anchor }), children: [] };
    (parent?.children ?? this.entries).push(entry);
    return entry;
  }

  /**
   * `open` is the stack of entries that the next item may nest in. The first `outer` of them belong to an enclosing
   * list.
   */
  private readNav(
    nav: Inclusion,
    open: { entry: ContentsEntry; depth: number }[],
    outer: number,
    component: Component,
  ): void {
    const { blocks, targets } = nav.evaluation;
    const links = new Map(
      targets.map(({ kind, line }, at) => [kind === "xref" ? line : 0, nav.resolutions[at]] as const).reverse(),
    );
    for (const block of blocks) {
      const child = block.kind === "include" && nav.children.get(block);
      if (block.isSkipped) continue;
      if (child && block.event.isNested) this.readNav(child, [...open], open.length, component);
      else if (child) this.readNav(child, open, outer, component);
      if (block.kind !== "item") continue;
      // An item is the sibling of one with the same marker. Any other marker nests, even a shorter one.
      const { depth } = block;
      const sibling = depth === 0 ? outer : open.findLastIndex((each) => each.depth === depth);
      if (sibling >= outer) open.length = sibling;
      const { destination, named } = links.get(block.line) ?? {};
      const { anchor = "", title } = destination ?? {};
      const path = named ?? destination?.path ?? null;
      const text = FIRST_LINK.exec(block.text)?.[0] ?? block.text;
      const trail = open.map(({ entry }) => entry.title);
      const entry = this.add(open[open.length - 1].entry, readLine(text, title).text, path, anchor);
      open.push({ entry, depth });
      // A nav file may link to other manuals, whose pages stay in their own.
      if (path === null || !component.roots.some((root) => path.startsWith(`${root}/`))) continue;
      const listing = this.ofPages.get(path);
      if (!listing) this.ofPages.set(path, { trail, values: [entry.value] });
      else if (anchor === "") listing.values.push(entry.value);
    }
  }

  /** A page is a book if it says so, or if most of its sections come from several other files. */
  private readBook(page: Page): void {
    const chapters = page.inclusions.filter(
      ({ parent, evaluation, sections }) =>
        parent && evaluation.file.isDocument && evaluation.lines === null && sections.some(isChapterHeading),
    );
    const isAssembled =
      chapters.length > 1 && sum(chapters.map(({ sections }) => sections.length)) > 2 * page.root.sections.length;
    if (!isAssembled && !(page.isBook && chapters.length > 0)) return;
    const book = this.add(null, page.top.title, page.path);
    this.ofChapters.set(page.root, book);
    const entryOf = memoize(
      ({ parent, title, inclusion, id }: PageSection): ContentsEntry =>
        parent && inclusion ? this.add(entryOf(parent), title, inclusion.evaluation.file.path, id ?? "") : book,
    );
    const firsts = new Map(chapters.map((chapter) => [chapter.sections.find(isChapterHeading), chapter]));
    for (const section of page.sections) {
      const chapter = firsts.get(section);
      if (chapter) this.ofChapters.set(chapter, entryOf(section));
      else if (section.inclusion === page.root && section.parent === page.top) entryOf(section);
    }
  }
}

function isChapterHeading({ parent, heading }: PageSection): boolean {
  return parent !== null && heading?.role === undefined;
}

/**
 * A slash separates the levels of a facet value, so a slash in a title is replaced by a character that looks the same.
 */
function stepOf(title: string): string {
  return title.replaceAll("/", "\u2215");
}

/** Drops the entries that lead nowhere, such as links to the web. */
function prune(entry: ContentsEntry): boolean {
  const kept = entry.children.splice(0).filter(prune);
  for (const child of kept) entry.children.push(child);
  return entry.path !== null || kept.length > 0;
}

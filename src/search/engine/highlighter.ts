import { asciidocAnalyzer } from "../../analysis/asciidoc.ts";
import type { IndexedDocument, ReadText } from "../../text/document.ts";
import { type Appearance, sectionAtLine } from "../../text/sections.ts";
import { LineIndex } from "../../util/line-index.ts";
import { LruCache } from "../../util/lru-cache.ts";
import { cached } from "../../util/memoize.ts";
import type { PreparedRequest } from "../collect.ts";
import type { FieldSectionSpans } from "../cursors/cursor.ts";
import { planFor } from "../plan/plan-cache.ts";
import { projectsInChoice } from "../project-choice.ts";
import { evenSample } from "../projects/likely-foundations.ts";
import { type LocatedMatches, MarkableDocument, type MarkedSource } from "../snippets/markable-document.ts";
import { isOpeningText } from "../snippets/show-row.ts";
import type { Mark } from "../snippets/word-map.ts";
import type { DocumentAddress, IndexSnapshot } from "./index-snapshot.ts";
import type { EnginePorts } from "./ports.ts";
import type { SearchExecution } from "./search-execution.ts";

/** Most rows stay visible while a query is typed, so this many characters of their documents are cached. */
const KEPT_CHARACTERS = 1_500_000;
/** One huge document weighs no more than this in the cache, or it and the other rows would keep evicting each other. */
const HEAVIEST = KEPT_CHARACTERS / 12;
/** Sources are read this many at a time, which overlaps the reads and bounds what is held. */
const DOCUMENTS_AT_ONCE = 200;

const FIELDS_WITHOUT_SECTIONS = ["project", "content", "includes", "linksto"];

interface OpenDocument {
  readonly source: IndexedDocument;
  readonly title: string;
  readonly whole: MarkableDocument;
  readonly parts: WeakMap<ReadText, MarkableDocument>;
}

/** A document to mark. `section` is a section's number, null for the best section, or absent for the whole document. */
export interface MarkedItem {
  readonly path: string;
  readonly section?: number | null;
}

/** Finds a query's matches in the text of given documents. */
export class Highlighter {
  private readonly recent = new LruCache<string, OpenDocument>(KEPT_CHARACTERS, {
    weigh: ({ source }) => Math.min(source.text.length + 1000, HEAVIEST),
  });

  constructor(private readonly ports: EnginePorts) {}

  /** Clears the cache. Call it when the documents' places in their pages have changed. */
  forget(): void {
    this.recent.clear();
  }

  /**
   * Marks each item's document and returns what `use` makes of it, in the order of the items. With `ifUnmarked`, a
   * document that has nothing to mark is not read, and that function gives its result.
   */
  async map<Item extends MarkedItem, Result>(
    execution: SearchExecution,
    request: PreparedRequest,
    items: readonly Item[],
    use: (item: Item, marked: MarkedSource, located: LocatedMatches) => Result,
    ifUnmarked?: (item: Item) => Result,
  ): Promise<Result[]> {
    const { plan } = planFor(request);
    const chosenProjects = request.choices.project?.flatMap(projectsInChoice) ?? [];
    const subset = execution.select(items.map(({ path }) => path));
    const slices =
      plan.kind === "source" ? [] : await execution.onSlices((host, job) => host.locate(job, request), subset);
    const byPath = new Map<string, LocatedMatches>(slices.flatMap((slice) => [...slice]));
    const results: Result[] = [];
    for (let first = 0; first < items.length; first += DOCUMENTS_AT_ONCE) {
      const opening = new Map<string, Promise<OpenDocument>>();
      const batch = items.slice(first, first + DOCUMENTS_AT_ONCE).map(async (item) => {
        const located = byPath.get(item.path) ?? { clauses: [], references: [], section: null };
        const address = execution.snapshot.addresses().get(item.path);
        if (!address) throw new Error(`${item.path} is no longer in the library.`);
        const { references } = located;
        const isUnmatched = located.clauses.length + chosenProjects.length === 0;
        if (ifUnmarked && isUnmatched && references.length === 0 && plan.kind !== "source")
          return () => ifUnmarked(item);
        const openWhole = () => cached(opening, item.path, () => this.open(address));
        if (plan.kind === "source") {
          const { whole, source } = await openWhole();
          const { appearances } = source;
          return () =>
            use(item, { document: whole, marks: whole.marksOfText(plan.find), section: null, appearances }, located);
        }
        // A hit that matched only by its links has no ranked section, and is shown at its first link.
        const section =
          isUnmatched && references.length > 0 ? null : (item.section ?? located.section ?? (isUnmatched ? 0 : null));
        const only = item.section === undefined ? null : section;
        // Project names are found in the whole file.
        const needsWhole =
          only === null ||
          chosenProjects.length + references.length > 0 ||
          located.clauses.some(({ analyzer }) => analyzer !== "asciidoc");
        const passage = needsWhole ? null : await this.openSection(address, only);
        const inPassage = passage && only !== null ? await partOf(passage, only) : null;
        const open = passage && inPassage ? passage : await openWhole();
        const { appearances } = open.source;
        // On a remote index, a document's text is fetched only when it is asked for.
        if (needsWhole) await open.source.around(null);
        const document = inPassage ?? (needsWhole ? null : await partOf(open, only)) ?? open.whole;
        return () => {
          const clauses = only === null ? located.clauses : inSection(located.clauses, only, located.top);
          const all = document
            .marks(clauses, request.projects, chosenProjects)
            .concat(document.marksOfReferences(references));
          const marks = only === null ? all : withinSection(all, only, document, appearances);
          return use(item, { document, marks, section, appearances }, located);
        };
      });
      await execution.unlimited.each(await Promise.all(batch), (finish) => results.push(finish()));
    }
    return results;
  }

  /** Returns a document's blocks of text, without markup. */
  async blocks(address: DocumentAddress): Promise<string[]> {
    const { source } = await this.open(address);
    const { text, blocks } = await source.around(null);
    return blocks.map(({ start, end }) => text.slice(start, end));
  }

  /** Returns the source texts of an even sample of the library. */
  async sampleTexts(snapshot: IndexSnapshot): Promise<string[]> {
    const paths = evenSample([...snapshot.addresses().keys()].sort());
    const addresses = paths.flatMap((path) => snapshot.addresses().get(path) ?? []);
    const sources = await Promise.all(addresses.map(({ segment, document }) => this.ports.open(segment.id, document)));
    return sources.map(({ text }) => text);
  }

  private async open(address: DocumentAddress): Promise<OpenDocument> {
    const key = `${address.segment.id} ${address.document}`;
    return this.recent.get(key) ?? this.keep(key, address, await this.ports.open(address.segment.id, address.document));
  }

  private async openSection(address: DocumentAddress, section: number): Promise<OpenDocument | null> {
    const { segment, document } = address;
    if (!this.ports.openSection) return null;
    const key = `${segment.id} ${document} ${section}`;
    const known = this.recent.get(key);
    if (known) return known;
    const source = await this.ports.openSection(segment.id, document, section);
    return source && this.keep(key, address, source);
  }

  private keep(key: string, { segment, document }: DocumentAddress, source: IndexedDocument): OpenDocument {
    const { title } = segment.documents[document];
    const whole = new MarkableDocument(source, new LineIndex(source.text));
    return this.recent.obtain(key, () => ({ source, title, whole, parts: new WeakMap() }));
  }
}

/** Returns null for a section without text. That shows the text of a subsection, which may lie beyond this part. */
async function partOf(
  { source, title, whole, parts }: OpenDocument,
  section: number,
): Promise<MarkableDocument | null> {
  const read = await source.around(section);
  if (!read.blocks.some((block) => block.section >= section && isOpeningText(block))) return null;
  const scanned = () => ({ read, metadata: { title } });
  return cached(parts, read, () => new MarkableDocument({ ...source, scanned }, whole.lines));
}

/**
 * Keeps the matches of one section. Metadata belongs to the `top` section, except for the path, which every row shows.
 */
function inSection(clauses: LocatedMatches["clauses"], section: number, top = 0): LocatedMatches["clauses"] {
  const isIn = (spans: FieldSectionSpans) => {
    const { name, isShared } = asciidocAnalyzer.fields[spans.field];
    return name === "path" || (isShared ? top : spans.section) === section;
  };
  return clauses.map((clause) =>
    clause.analyzer === "asciidoc" ? { ...clause, fieldSections: clause.fieldSections.filter(isIn) } : clause,
  );
}

/** Drops the marks outside a section that come from analyzers without sections. Their line numbers decide. */
function withinSection(marks: Mark[], section: number, document: MarkableDocument, [first]: readonly Appearance[]) {
  return marks.filter((mark) => {
    if (!first || !FIELDS_WITHOUT_SECTIONS.includes(mark.region.field)) return true;
    return sectionAtLine(first, document.lineOf(mark))?.number === section;
  });
}

import { LruCache } from "../../util/lru-cache.ts";
import type { PreparedRequest } from "../collect.ts";
import { planFor } from "../plan/plan-cache.ts";
import { evenSample } from "../projects/likely-foundations.ts";
import type { LocatedMatches, MarkedSource } from "../snippets/markable-document.ts";
import { MarkableDocument } from "../snippets/markable-document.ts";
import type { DocumentAddress, IndexSnapshot } from "./index-snapshot.ts";
import type { EnginePorts } from "./ports.ts";
import type { SearchRun } from "./search-run.ts";

/** The same hits mostly stay on show while a query is typed, so this many characters of scanned documents are cached. */
const KEPT_CHARACTERS = 1_000_000;

/** One huge document weighs no more than this in the cache, or it and the other hits would keep evicting each other. */
const HEAVIEST = KEPT_CHARACTERS / 4;

/** Sources are read this many at a time, which overlaps the reads and bounds what is held. */
const DOCUMENTS_AT_ONCE = 200;

/** Finds a query's matches in the text of given documents. */
export class Highlighter {
  private readonly recent = new LruCache<string, MarkableDocument>(KEPT_CHARACTERS, {
    weigh: ({ source }) => Math.min(source.text.length, HEAVIEST),
  });

  constructor(private readonly ports: EnginePorts) {}

  /** One result for each item. With `ifUnmarked`, a document without ranges is not read. */
  async map<Item extends { readonly path: string }, Result>(
    run: SearchRun,
    request: PreparedRequest,
    items: readonly Item[],
    use: (item: Item, marked: MarkedSource) => Result,
    ifUnmarked?: (item: Item) => Result,
  ): Promise<Result[]> {
    const { plan } = planFor(request);
    const chosenProjects = request.choices.project ?? [];
    const subset = run.select(items.map(({ path }) => path));
    const slices = plan.kind === "source" ? [] : await run.onSlices((host, job) => host.locate(job, request), subset);
    const located = new Map<string, LocatedMatches>(slices.flatMap((slice) => [...slice]));
    const results: Result[] = [];
    for (let first = 0; first < items.length; first += DOCUMENTS_AT_ONCE) {
      const batch = items.slice(first, first + DOCUMENTS_AT_ONCE).map(async (item) => {
        const { clauses = [], section = null } = located.get(item.path) ?? {};
        const address = run.snapshot.find(item.path);
        if (!address) throw new Error(`${item.path} is no longer in the library.`);
        if (ifUnmarked && clauses.length + chosenProjects.length === 0 && plan.kind !== "source")
          return () => ifUnmarked(item);
        const document = await this.open(address);
        return () => {
          const marks =
            plan.kind === "source"
              ? document.marksOfText(plan.find)
              : document.marks(clauses, request.projects, chosenProjects);
          return use(item, { document, marks, section });
        };
      });
      await run.unlimited.each(await Promise.all(batch), (finish) => results.push(finish()));
    }
    return results;
  }

  /** A document's blocks of text, as they are read. */
  async blocks(address: DocumentAddress): Promise<string[]> {
    return (await this.open(address)).readRegions.map(({ text, start, end }) => text.slice(start, end));
  }

  /** The texts of documents from all over the library. */
  async sampleTexts(snapshot: IndexSnapshot): Promise<string[]> {
    const paths = Array.from(snapshot.records(), ({ path }) => path).sort();
    const addresses = evenSample(paths).flatMap((path) => snapshot.find(path) ?? []);
    const sources = await Promise.all(
      addresses.map(({ segment, document }) => this.ports.readSource(segment.id, document)),
    );
    return sources.map(({ text }) => text);
  }

  private async open({ segment, document }: DocumentAddress): Promise<MarkableDocument> {
    const key = `${segment.id} ${document}`;
    const known = this.recent.get(key);
    if (known) return known;
    const source = await this.ports.readSource(segment.id, document);
    return this.recent.obtain(key, () => new MarkableDocument(source));
  }
}

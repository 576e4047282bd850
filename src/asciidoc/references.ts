import { append, firstIndex } from "../util/lists.ts";
import { type DocumentInputs, INCLUDED_TEXT, type SourceDocument, type Variation, XREF_TEXT } from "./document.ts";
import type { UnplacedEvent } from "./outline.ts";

/**
 * What the scanner asks about the world outside the file. For an outline the questions are noted, and for the index
 * they are answered from the document's inputs. So the two cannot ask different things. A question whose method is left
 * out has no answer.
 */
export interface References {
  note(event: UnplacedEvent, offset: number): void;
  /** Returns an attribute's value at an offset, or undefined if it has none. `name` is in lower case. */
  attribute?(name: string, offset: number): string | undefined;
  /** Returns the title of the target of the xref at an offset, if that is known. */
  xrefText?(offset: number): string | undefined;
  /** Returns the lines that the include at an offset takes from a file that is not a document. */
  included?(offset: number): string | undefined;
}

type AttributeChange = NonNullable<DocumentInputs["attributes"]>[number];

/** All references of a document together may add this many characters, plus the document's own length. */
const EXPANSION_ALLOWANCE = 2_000_000;
export const TOO_MUCH_EXPANSION = "Its attributes expand to too much text, so some references were left as written.";

export class ResolvedReferences implements References {
  private readonly attributes = new Map<string, AttributeChange[]>();
  private readonly xrefTexts: ReadonlyMap<number, string>;
  private readonly includedByOffset: ReadonlyMap<number, number>;
  private readonly includedTexts: readonly string[];
  /** The answers that replace those of the document's first variant, by offset and name. */
  private variations = new Map<string, Variation[2]>();
  private allowance: number;

  constructor(
    { text, inputs, includedTexts = [] }: SourceDocument,
    private readonly notices: Set<string>,
  ) {
    for (const change of inputs.attributes ?? []) append(this.attributes, change[1], change);
    this.xrefTexts = new Map(inputs.xrefTexts);
    this.includedByOffset = new Map(
      inputs.included?.flatMap(({ offset }, at) => (offset === null ? [] : [[offset, at]])),
    );
    this.includedTexts = includedTexts;
    this.allowance = EXPANSION_ALLOWANCE + text.length;
  }

  /** Switches to the answers of another variant of the document. An empty list switches back to the first. */
  vary(variations: readonly Variation[]): void {
    this.variations = new Map(variations.map(([offset, name, value]) => [`${offset} ${name}`, value]));
  }

  note(): void {}

  attribute(name: string, offset: number): string | undefined {
    const other = this.other(offset, name);
    const value = other === undefined ? this.firstValue(name, offset) : other;
    if (typeof value !== "string") return undefined;
    this.allowance -= value.length;
    if (this.allowance >= 0) return value;
    this.notices.add(TOO_MUCH_EXPANSION);
    return undefined;
  }

  xrefText(offset: number): string | undefined {
    const other = this.other(offset, XREF_TEXT);
    return other === undefined ? this.xrefTexts.get(offset) : typeof other === "string" ? other : undefined;
  }

  included(offset: number): string | undefined {
    const other = this.other(offset, INCLUDED_TEXT);
    const number = other === undefined ? this.includedByOffset.get(offset) : other;
    return typeof number === "number" ? this.includedTexts[number] : undefined;
  }

  private other(offset: number, name: string): Variation[2] | undefined {
    return this.variations.size === 0 ? undefined : this.variations.get(`${offset} ${name}`);
  }

  private firstValue(name: string, offset: number): string | null {
    const changes = this.attributes.get(name);
    if (changes === undefined) return null;
    return changes[Math.max(0, firstIndex(changes.length, (index) => changes[index][0] > offset) - 1)][2];
  }
}

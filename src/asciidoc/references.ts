import { append, firstIndex } from "../util/lists.ts";
import type { DocumentInputs, SourceDocument } from "./document.ts";
import type { IncludeEvent, TargetKind } from "./outline.ts";

/**
 * What the scanner asks about the world outside the file. For an outline the questions are noted, and for the index
 * they are answered from the document's inputs. So the two cannot ask different things.
 */
export interface References {
  /** `name` is in lower case. */
  attribute(name: string, offset: number, mayBeLiteral: boolean): string | undefined;
  /** Gives the title of an xref's target. */
  target(kind: TargetKind, target: string, offset: number, needsText: boolean): string | undefined;
  /** Gives the included lines of a file that is no document. */
  include(directive: Omit<IncludeEvent, "kind" | "inHeader">, offset: number): string | undefined;
  anchor(id: string, title: string, offset: number): void;
}

type AttributeChange = NonNullable<DocumentInputs["attributes"]>[number];

/** All references of a document together may add this many characters, plus the document's own length. */
const EXPANSION_ALLOWANCE = 2_000_000;
export const TOO_MUCH_EXPANSION = "Its attributes expand to too much text, so some references were left as written.";

export class ResolvedReferences implements References {
  private readonly attributes = new Map<string, AttributeChange[]>();
  private readonly xrefTexts: ReadonlyMap<number, string>;
  private readonly included: ReadonlyMap<number, string | undefined>;
  private allowance: number;

  constructor(
    { text, inputs, includedTexts }: SourceDocument,
    private readonly notices: Set<string>,
  ) {
    for (const change of inputs.attributes ?? []) append(this.attributes, change[1], change);
    this.xrefTexts = new Map(inputs.xrefTexts);
    this.included = new Map(inputs.included?.map(({ offset }, at) => [offset, includedTexts?.[at]]));
    this.allowance = EXPANSION_ALLOWANCE + text.length;
  }

  attribute(name: string, offset: number): string | undefined {
    const changes = this.attributes.get(name);
    if (changes === undefined) return undefined;
    const next = firstIndex(changes.length, (index) => changes[index][0] > offset);
    const value = changes[Math.max(0, next - 1)][2];
    if (value === null) return undefined;
    this.allowance -= value.length;
    if (this.allowance >= 0) return value;
    this.notices.add(TOO_MUCH_EXPANSION);
    return undefined;
  }

  target(_kind: TargetKind, _target: string, offset: number): string | undefined {
    return this.xrefTexts.get(offset);
  }

  include(_directive: unknown, offset: number): string | undefined {
    return this.included.get(offset);
  }

  anchor(): void {}
}

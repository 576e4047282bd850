// A file's outline: what it gives to other files and what it needs from them, in order and as written.

export interface EventPlace {
  readonly offset: number;
  readonly line: number;
}

export interface EntryEvent {
  readonly kind: "entry";
  readonly name: string;
  /** Null unsets. */
  readonly value: string | null;
  readonly inHeader?: true;
  /** It follows from the title, author or revision line, so it holds in this file only. */
  readonly isImplied?: true;
}

export interface ConditionEvent {
  readonly kind: "ifdef" | "ifndef" | "ifeval";
  /** The names, or the expression. */
  readonly condition: string;
}

export interface IncludeEvent {
  readonly kind: "include";
  readonly target: string;
  /** What stands in its brackets. */
  readonly options: string;
  /** "example" is a listing that shows AsciiDoc, and "source-file" is Spring's `include-code::Name[]`. */
  readonly setting: "text" | "listing" | "example" | "source-file";
  readonly end: number;
  readonly inHeader?: true;
}

/** A place that an xref can reach. A heading without an id of its own has null. */
export interface AnchorEvent {
  readonly kind: "anchor";
  readonly id: string | null;
  readonly title: string;
}

export interface UseEvent {
  readonly kind: "use";
  readonly name: string;
  readonly inHeader?: true;
  /** It may be meant as it stands, like `/users/{id}` in backticks, so it is no problem if it has no value. */
  readonly mayBeLiteral?: true;
}

/** A "macro" is an inline macro that only the site's own build knows. */
export type TargetKind = "xref" | "image" | "link" | "macro";

export interface TargetEvent {
  readonly kind: TargetKind;
  readonly target: string;
  readonly needsText?: true;
}

export type OutlineEvent = EventPlace &
  (
    | EntryEvent
    | ConditionEvent
    | IncludeEvent
    | AnchorEvent
    | UseEvent
    | TargetEvent
    | { readonly kind: "endif" }
    | { readonly kind: "title"; readonly text: string }
  );

/** A line such as `// tag::name[]`. */
export type TagLine = readonly [line: number, edge: "tag" | "end", name: string];

export interface Outline {
  readonly events: readonly OutlineEvent[];
  readonly tags: readonly TagLine[];
  /** Whether it has text or headings, as opposed to attribute entries, directives and comments alone. */
  readonly hasText: boolean;
}

/** False when the document's inputs are empty whatever the other files say, so that it can be indexed at once. */
export function needsContext({ events }: Outline): boolean {
  return events.some(
    (event) =>
      event.kind === "use" ||
      event.kind === "endif" ||
      "condition" in event ||
      "needsText" in event ||
      (event.kind === "include" && (event.inHeader || !/^[^{]*\.adoc$/.test(event.target))),
  );
}

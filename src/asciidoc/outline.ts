// A file's outline: what it gives to other files and what it needs from them, in order and as written.

export interface EventPlace {
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

/** Its place is that of the value. */
export interface EntryEvent {
  readonly kind: "entry";
  readonly name: string;
  /** Null unsets. */
  readonly value: string | null;
  readonly inHeader?: true;
  /** It follows from the title, author or revision line, so it holds only where this file has the page's header. */
  readonly isImplied?: true;
}

export interface ConditionEvent {
  readonly kind: "ifdef" | "ifndef" | "ifeval";
  /** The names, or the expression. */
  readonly condition: string;
}

export interface EndEvent {
  readonly kind: "endif";
  /** Those of the conditional that it claims to end, if it names any. */
  readonly names?: string;
}

export interface IncludeEvent {
  readonly kind: "include";
  readonly target: string;
  /** What stands in its brackets. */
  readonly options: string;
  /** A "template" is a listing that replaces attributes, and "source-file" is Spring's `include-code::Name[]`. */
  readonly setting: "text" | "listing" | "template" | "source-file";
  readonly end: number;
  readonly inHeader?: true;
  /** It stands in a block, which is how a nav file puts an included list below an item. */
  readonly isNested?: true;
}

/** Its place is the start of its line. */
export interface HeadingEvent {
  readonly kind: "heading";
  readonly title: string;
  /** As written: 0 for `= Title`. */
  readonly level: number;
  /** The number of the section that it starts in its file. A title with nothing above it has 0. */
  readonly section: number;
  /** A "discrete" heading holds no other. Where Asciidoctor sees "text", as within a block, it has no id either. */
  readonly role?: "discrete" | "text";
}

/** An id that an xref can reach. */
export interface AnchorEvent {
  readonly kind: "anchor";
  readonly id: string;
  /** Its reference text, or its block's title. */
  readonly title: string;
  /** Where the heading, block or include starts that it names. An id within a text has none. */
  readonly block?: number;
  /** The build makes it only if it is a valid id once its attributes are replaced. */
  readonly mayBeInvalid?: true;
}

export interface UseEvent {
  readonly kind: "use";
  readonly name: string;
  readonly inHeader?: true;
  /** It may be meant as it stands, like `/users/{id}` in backticks. */
  readonly mayBeLiteral?: true;
  /** What follows it up to a closing bracket. With a value such as `xref:guide:`, the two are a link. */
  readonly tail?: string;
  /** Set on `{counter:name:first}`. */
  readonly countsFrom?: string;
  /** It counts only where a listing that replaces attributes includes this file. */
  readonly inTemplate?: true;
}

/** A "macro" is an inline macro that only the site's own build knows. */
export type TargetKind = "xref" | "image" | "link" | "macro";

export interface TargetEvent {
  readonly kind: TargetKind;
  readonly target: string;
  readonly needsText?: true;
  /** Written as `<<target>>`, in which only a `#` can name a file. */
  readonly isShort?: true;
}

/** An item of a list that may be navigation. A list's title has the depth 0. */
export interface ItemEvent {
  readonly kind: "item";
  readonly depth: number;
  readonly text: string;
}

export type UnplacedEvent =
  | EntryEvent
  | ConditionEvent
  | EndEvent
  | IncludeEvent
  | HeadingEvent
  | AnchorEvent
  | UseEvent
  | TargetEvent
  | ItemEvent
  | { readonly kind: "title"; readonly text: string };

export type OutlineEvent = EventPlace & UnplacedEvent;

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
      "condition" in event ||
      "needsText" in event ||
      (event.kind === "include" && (event.inHeader || !/^[^{]*\.adoc$/.test(event.target))),
  );
}

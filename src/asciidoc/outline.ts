// A file's outline lists what the file gives to other files and needs from them: attribute entries and references,
// conditionals, includes, headings, ids and link targets. Its events are in file order and unresolved, so that an
// outline depends on nothing but the file's own bytes.

export interface EventPlace {
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

/** An attribute entry. The event's position is that of the value. */
export interface EntryEvent {
  readonly kind: "entry";
  readonly name: string;
  /** The value is null if the entry unsets the attribute. */
  readonly value: string | null;
  readonly inHeader?: true;
  /**
   * True for an attribute that is derived from the title, author or revision line. It applies only where this file has
   * the page's header.
   */
  readonly isImplied?: true;
}

export interface ConditionEvent {
  readonly kind: "ifdef" | "ifndef" | "ifeval";
  /** The attribute names of an `ifdef` or `ifndef`, or the expression of an `ifeval`. */
  readonly condition: string;
}

export interface EndEvent {
  readonly kind: "endif";
  /** The attribute names that the `endif` repeats, if it has any. */
  readonly names?: string;
}

export interface IncludeEvent {
  readonly kind: "include";
  readonly target: string;
  /** The text in the directive's brackets. */
  readonly options: string;
  /**
   * The kind of block around the include. A "template" is a listing that replaces attributes, and "source-file" is
   * Spring's `include-code::Name[]`.
   */
  readonly setting: "text" | "listing" | "template" | "source-file";
  readonly end: number;
  readonly inHeader?: true;
  /** True if the include stands within a block, which is how a nav file puts an included list below an item. */
  readonly isNested?: true;
}

/** A heading. The event's position is the start of its line. */
export interface HeadingEvent {
  readonly kind: "heading";
  readonly title: string;
  /** The level as written, where `= Title` has 0. */
  readonly level: number;
  /** The number of the section that the heading starts in its file. A title with nothing above it has 0. */
  readonly section: number;
  /**
   * A "discrete" heading has no subsections. A "text" heading is one that Asciidoctor takes for plain text, as within a
   * block, so it has no id either.
   */
  readonly role?: "discrete" | "text";
}

/** An id that an xref can reach. */
export interface AnchorEvent {
  readonly kind: "anchor";
  readonly id: string;
  /** The anchor's reference text, or else the title of its block. */
  readonly title: string;
  /** The offset of the heading, block or include that the anchor names. An inline anchor has none. */
  readonly block?: number;
  /** True if the build makes this anchor only when its id is valid after attributes are replaced. */
  readonly mayBeInvalid?: true;
}

/** A reference to an attribute, such as `{version}`. */
export interface UseEvent {
  readonly kind: "use";
  readonly name: string;
  readonly inHeader?: true;
  /** True if the braces may be meant literally, like `/users/{id}` in backticks. */
  readonly mayBeLiteral?: true;
  /** The text after the reference, up to a closing bracket. With a value such as `xref:guide:`, the two form a link. */
  readonly tail?: string;
  /** The first value of a counter, from `{counter:name:first}`. It is absent for an ordinary reference. */
  readonly countsFrom?: string;
  /** True if the reference applies only where this file is included in a listing that replaces attributes. */
  readonly inTemplate?: true;
}

/** A "macro" is an inline macro that only the site's own build knows. */
export type TargetKind = "xref" | "image" | "link" | "macro";

export interface TargetEvent {
  readonly kind: TargetKind;
  readonly target: string;
  readonly needsText?: true;
  /** True for the form `<<target>>`, in which a target names a file only if it has a `#`. */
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
  /** True if the file has text or headings, and not only attribute entries, directives and comments. */
  readonly hasText: boolean;
}

/** Tells whether a document may depend on other files. If it does not, it can be indexed before they have been read. */
export function needsContext({ events }: Outline): boolean {
  return events.some(
    (event) =>
      event.kind === "use" ||
      "condition" in event ||
      "needsText" in event ||
      (event.kind === "include" && (event.inHeader || !/^[^{]*\.adoc$/.test(event.target))),
  );
}

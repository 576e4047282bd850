// Conditionals and includes. Asciidoctor follows them line by line, whatever block they stand in.

export type DirectiveKind = "ifdef" | "ifndef" | "ifeval" | "endif" | "include";

export interface Directive {
  readonly kind: DirectiveKind;
  /** What stands before its brackets, and in them. */
  readonly target: string;
  readonly content: string;
  readonly start: number;
  readonly end: number;
}

/** The source of a pattern for a directive up to its opening bracket, with the kind and the target as groups. */
export const DIRECTIVE_START = String.raw`(ifn?def|ifeval|endif|include)::([^[\n]{0,2000})\[`;

const DIRECTIVE_LINE = new RegExp(String.raw`^${DIRECTIVE_START}(.*)\](?=[ \t]*$)`, "gm");

/** In order. The include in `ifdef::name[include::file[]]` follows its conditional. */
export function directivesIn(text: string): Directive[] {
  const directives: Directive[] = [];
  for (const { 0: line, 1: name, 2: target, 3: content, index: start } of text.matchAll(DIRECTIVE_LINE)) {
    const directive = { kind: name as DirectiveKind, target, content, start, end: start + line.length };
    directives.push(directive);
    if (!guardsOneLine(directive) || !content.startsWith("include::")) continue;
    const shift = directive.end - 1 - content.length;
    for (const inner of directivesIn(content))
      directives.push({ ...inner, start: inner.start + shift, end: inner.end + shift });
  }
  return directives;
}

/** Whether it has the form `ifdef::name[text]`, which needs no `endif`. */
export function guardsOneLine({ kind, content }: Directive): boolean {
  return content !== "" && (kind === "ifdef" || kind === "ifndef");
}

import { METADATA_ATTRIBUTES } from "../asciidoc/metadata/metadata.ts";
import type { AttributeScope } from "./attributes.ts";
import type { ResolvedDocument } from "./resolved-document.ts";
import type { Sources } from "./walk.ts";

/** What Asciidoctor must be told so that it renders a document as the index reads it. */
export interface RenderAttributes {
  readonly hard: Readonly<Record<string, string | null>>;
  readonly soft: Readonly<Record<string, string>>;
  readonly isBook: boolean;
}

/** `shown` is the document that begins where the scope stands, and then all that it includes. */
export function renderAttributesAt(
  { builds, defined }: AttributeScope,
  shown: readonly ResolvedDocument[],
  sources: Sources,
): RenderAttributes {
  const [document] = shown;
  const hard = new Map<string, string | null>();
  const soft = new Map<string, string | null>();
  // The values that only the folder's attribute files give must not decide an `ifdef`, so only used ones are passed.
  for (const { path, usedAttributes } of shown) {
    for (const [name, attribute] of usedAttributes)
      if (attribute === sources.agreed(name, path)) soft.set(name, attribute.value);
  }
  for (const build of builds.toReversed()) for (const [name, { value }] of build.soft) soft.set(name, value);
  for (const [name, { value }] of defined)
    if (!METADATA_ATTRIBUTES.has(name) || document.usedAttributes.has(name)) soft.set(name, value);
  for (const build of builds.toReversed()) for (const [name, { value }] of build.hard) hard.set(name, value);
  const set = [...soft].flatMap(([name, value]) => (value === null ? [] : [[name, value]]));
  return { hard: Object.fromEntries(hard), soft: Object.fromEntries(set), isBook: document.isBook };
}

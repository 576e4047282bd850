import { withoutEnding } from "../../asciidoc/files.ts";
import { moduleOf } from "../../context/antora-ids.ts";
import type { Context } from "../../context/context.ts";
import { headingId } from "../../context/xrefs.ts";
import type { RealPage } from "../format.ts";

/** The page that shows a document on its publisher's site: its own, or else that of the book that includes it. */
export function realPageOf(path: string, context: Context): RealPage | undefined {
  const document = context.document(path);
  if (!document) return undefined;
  const isIncluded = document.book !== path;
  // Antora publishes every page, also one that is included. Asciidoctor is run on books.
  const own = isIncluded && !context.componentOf(path) ? null : addressOf(path, context);
  const address = own ?? addressOf(document.book, context);
  if (address === null) return undefined;
  const anchors = document.anchors
    .filter(({ title }, at) => own === null || at > 0 || title !== document.title)
    .map(({ line, id, title }) => [line, id ?? headingId(title, document.idStyle)] as const);
  return { address, anchors };
}

/** By Antora's rules in a component, and else the path within the folder. No build publishes what starts with `_`. */
function addressOf(path: string, context: Context): string | null {
  const component = context.componentOf(path);
  const module = component && moduleOf(path, component);
  let steps = path.split("/").slice(1);
  if (component) {
    if (!module || !path.endsWith(`modules/${module.name}/pages/${module.pathInFamily}`)) return null;
    const named = (name: string) => (name === "ROOT" || name === "" ? [] : name);
    steps = [component.name, component.version, module.name].flatMap(named).concat(module.pathInFamily.split("/"));
  }
  if ((component ? steps : steps.slice(-1)).some((step) => step.startsWith("_"))) return null;
  return `${withoutEnding(steps.map(encodeURIComponent).join("/"))}.html`;
}

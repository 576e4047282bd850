// A target names a document or one of its sections, as `PATH` or `PATH#ID`. The path is relative to the folder.

import { minBy } from "es-toolkit";
import { baseName } from "../asciidoc/files.ts";
import type { Context } from "../context/context.ts";
import type { Inclusion, PageSection } from "../context/page.ts";
import type { PagePart } from "../render/built-text.ts";
import { sectionAtLine } from "../text/sections.ts";
import { editDistance } from "../util/edit-distance.ts";
import { CommandError } from "./command-error.ts";

const MAX_NAMED = 10;
const MAX_COMPARED_LENGTH = 200;

/** Formats a library path, which starts with the folder's name, and an id as a target. */
export function formatTarget(path: string, id?: string | null): string {
  return `${path.slice(path.indexOf("/") + 1)}${id ? `#${id}` : ""}`;
}

/** Returns the target of the section that holds a line of a document. */
export function targetAtLine(context: Context, path: string, line: number): string {
  const [appearance] = context.appearances(path);
  return formatTarget(path, appearance && sectionAtLine(appearance, line)?.id);
}

/** Finds the library path that a target names, or throws a message with the nearest right one. */
export function findPath(context: Context, target: string): { path: string; id: string | null } {
  const known = [...context.files.keys()].filter((path) => context.pages.inclusionsOf(path).length > 0);
  const named = (typed: string) => {
    // A path may be written as in an xref, with Antora's module and family in front, or with `./` and `../`.
    const steps = typed.replaceAll("\\", "/").replace(/^.*[:$]|^(?:\.{1,2}\/)+/, "");
    const exact = known.filter((path) => formatTarget(path) === typed);
    const ending = (path: string) => `/${path}`.endsWith(`/${steps}`) || typed.endsWith(`/${path}`);
    return exact.length > 0 ? exact : known.filter(ending);
  };
  const hash = named(target).length > 0 ? -1 : target.lastIndexOf("#");
  const typed = hash < 0 ? target : target.slice(0, hash);
  const id = (hash >= 0 && target.slice(hash + 1)) || null;
  const paths = named(typed);
  const withId = paths.filter((path) => context.pages.first(path)?.page.anchors.some((anchor) => anchor.id === id));
  if (paths.length === 1 || withId.length === 1) return { path: withId[0] ?? paths[0], id };
  if (paths.length > 1) {
    const listed = paths.slice(0, MAX_NAMED).map((path) => formatTarget(path));
    const more = paths.length > MAX_NAMED ? ", …" : ".";
    throw new CommandError(`Several files end in ${typed}. Give more of the path: ${listed.join(", ")}${more}`);
  }
  const documents = context.documents.map(({ path }) => formatTarget(path));
  const name = nearest(baseName(typed), documents.map(baseName));
  const namesakes = documents.filter((path) => baseName(path) === name);
  throw new CommandError(`There is no document ${typed}. The nearest is ${nearest(typed, namesakes)}.`);
}

/** Finds the part of a page that a target names, or throws a message with the nearest right target. */
export function findTarget(context: Context, target: string): PagePart & { readonly path: string } {
  const { path, id } = findPath(context, target);
  const inclusions = context.pages.inclusionsOf(path);
  if (id === null) return { path, inclusion: inclusions[0], section: null };
  for (const inclusion of inclusions) {
    const part = partWithId(inclusion, id);
    if (part) return { path, ...part };
  }
  const ids = inclusions[0].page.anchors.filter((each) => isWithin(each.inclusion, inclusions[0])).map(({ id }) => id);
  const advice = ids.length > 0 ? `The nearest is ${formatTarget(path, nearest(id, ids))}.` : "Leave the id out.";
  throw new CommandError(`${formatTarget(path)} has no id ${id}. ${advice}`);
}

/** Finds the section with an id in an inclusion's page. The id of a block or a phrase gives the section around it. */
export function partWithId(inclusion: Inclusion, id: string): PagePart | null {
  const { page } = inclusion;
  const isOwn = (each: { inclusion: Inclusion | null }) => Number(isWithin(each.inclusion, inclusion));
  const ownFirst = <Item extends { id: string | null; inclusion: Inclusion | null }>(items: readonly Item[]) =>
    items
      .filter((each) => each.id === id)
      .sort((a, b) => isOwn(b) - isOwn(a))
      .at(0);
  const anchor = ownFirst(page.anchors);
  const line = anchor?.inclusion.evaluation.blocks.find((block) => block.kind === "anchor" && block.id === id)?.line;
  const around = anchor?.inclusion.sections.findLast(({ heading }) => heading && heading.line <= (line ?? 0));
  const section = ownFirst(page.sections) ?? around;
  if (section?.inclusion && section.parent) return { inclusion: section.inclusion, section };
  return anchor ? { inclusion: anchor.inclusion, section: null } : null;
}

/** Returns the sections within a part that the build shows, in reading order. */
export function sectionsWithin({ inclusion, section }: PagePart): PageSection[] {
  const isBelow = ({ parent }: PageSection): boolean => parent !== null && (parent === section || isBelow(parent));
  return inclusion.page.sections.filter(
    (each) =>
      (section ? isBelow(each) : isWithin(each.inclusion, inclusion)) &&
      !each.heading?.role &&
      !each.heading?.isSkipped &&
      (each.inclusion?.isShown || each.inclusion === inclusion),
  );
}

function isWithin(inner: Inclusion | null, outer: Inclusion): boolean {
  return inner !== null && (inner === outer || isWithin(inner.parent, outer));
}

/** Prefers a name that contains the typed one, such as an id with a prefix, and then the fewest edits. */
function nearest(typed: string, names: readonly string[]): string | undefined {
  const plain = (name: string) => name.slice(0, MAX_COMPARED_LENGTH).toLowerCase().replaceAll("_", "-");
  const wanted = plain(typed);
  const cost = (name: string) => (name.includes(wanted) ? 0 : MAX_COMPARED_LENGTH) + editDistance(wanted, name);
  return minBy(names, (name) => cost(plain(name)));
}

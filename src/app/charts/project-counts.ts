import type { ProjectCount, Summary } from "../../protocol/types.ts";
import { spelled } from "../project-settings/spellings.ts";
import { foundationColor } from "../ui/foundation-color.ts";
import { projectPath } from "../view/choices.ts";
import type { BarDatum } from "./bars.ts";

export const LEVELS = ["foundation", "family", "project"] as const;
export type Level = (typeof LEVELS)[number];

interface ProjectRow extends ProjectCount {
  /** As it is mentioned: "apache commons math". */
  readonly name: string;
  /** Its value in the project facet: "apache/commons/math". */
  readonly path: string;
}

/** At the family level, a project that belongs to no family stands for itself. */
export function projectsAt(summary: Pick<Summary, "projects" | "projectTree">, level: Level): ProjectRow[] {
  if (level === "project") {
    return Array.from(summary.projects, ([name, count]) => ({ ...count, name, path: projectPath(name) }));
  }
  const depth = level === "foundation" ? 1 : 2;
  return [...summary.projectTree]
    .filter(([path]) => path.split("/").length === depth)
    .map(([path, count]) => ({ ...count, name: path.replaceAll("/", " "), path }));
}

/** Largest first. The other figure, then the name, settles a tie. */
export function rankProjects(rows: readonly ProjectRow[], metric: keyof ProjectCount): ProjectRow[] {
  const other = metric === "mentions" ? "documents" : "mentions";
  return rows.toSorted((a, b) => b[metric] - a[metric] || b[other] - a[other] || (a.name < b.name ? -1 : 1));
}

export function projectBars(rows: readonly ProjectRow[], metric: keyof ProjectCount, top: number): BarDatum[] {
  return rankProjects(rows, metric)
    .slice(0, top)
    .map((row) => ({
      key: row.path,
      label: spelled(row.name),
      csvLabel: row.name,
      value: row[metric],
      color: foundationColor(row.path),
    }));
}

export const levelBelow = (level: Level): Level => (level === "foundation" ? "family" : "project");

/**
 * A facet's choices after a click on a bar. Choices are ORed, so adding one would widen the hits: the bar
 * replaces them. A click on the only choice takes it back.
 */
export function drillDown(chosen: readonly string[], value: string): string[] {
  return chosen.length === 1 && chosen[0] === value ? [] : [value];
}

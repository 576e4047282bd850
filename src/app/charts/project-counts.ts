import { nameAlone, type ProjectCount, type SearchRequest, type Summary } from "../../protocol/types.ts";
import { fullLabel } from "../facets/labels.ts";
import { foundationColor } from "../ui/foundation-color.ts";
import { projectPath } from "../view/choices.ts";
import type { BarDatum } from "./bars.ts";

export const LEVELS = ["foundation", "family", "project"] as const;
export type Level = (typeof LEVELS)[number];

interface ProjectRow extends ProjectCount {
  /** The name as it is mentioned, in lower case, such as "apache commons math". */
  readonly name: string;
  /** The value in the project facet, such as "apache/commons/math". */
  readonly path: string;
}

type ProjectSummary = Pick<Summary, "projects" | "projectTree"> & { readonly request: Pick<SearchRequest, "projects"> };

/**
 * Returns the counts at one level of the project tree. At the family level, a project without a family stands for
 * itself. At the project level, a family's row counts only mentions of its own name, since its members have rows of
 * their own.
 */
export function projectsAt(summary: ProjectSummary, level: Level): ProjectRow[] {
  if (level === "project") {
    const { families } = summary.request.projects;
    return Array.from(summary.projects, ([name, count]) => {
      const isFamily = families.some((family) => name.endsWith(` ${family}`));
      return { ...count, name, path: isFamily ? nameAlone(projectPath(name)) : projectPath(name) };
    });
  }
  const depth = level === "foundation" ? 1 : 2;
  return [...summary.projectTree]
    .filter(([path]) => path.split("/").length === depth)
    .map(([path, count]) => ({ ...count, name: path.replaceAll("/", " "), path }));
}

/** Sorts projects by a metric, largest first. Ties are broken by the other metric, and then by name. */
export function rankProjects(rows: readonly ProjectRow[], metric: keyof ProjectCount): ProjectRow[] {
  const other = metric === "mentions" ? "documents" : "mentions";
  return rows.toSorted((a, b) => b[metric] - a[metric] || b[other] - a[other] || (a.name < b.name ? -1 : 1));
}

export function projectBars(rows: readonly ProjectRow[], metric: keyof ProjectCount, top: number): BarDatum[] {
  return rankProjects(rows, metric)
    .slice(0, top)
    .map((row) => ({
      key: row.path,
      label: fullLabel("project", row.path),
      csvLabel: row.name,
      value: row[metric],
      color: foundationColor(row.path),
    }));
}

export const levelBelow = (level: Level): Level => (level === "foundation" ? "family" : "project");

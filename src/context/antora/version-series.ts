// Decides which components are versions of one manual.
//
// Antora orders the versions within one site. But a writer often has several branches checked out side by side, each with
// a playbook of its own, and expects one row for a page that they all have. So the sites of a component's name are joined
// where they have the same title and no version in common. Translations have versions in common, and so stay apart.

import { groupBy } from "../../util/lists.ts";
import type { Component } from "./components.ts";
import { compareVersions } from "./versions.ts";

/** Returns the versions of each manual, the latest first and prereleases last. */
export function versionSeries(components: readonly Component[]): Component[][] {
  return groupBy(components, ({ name }) => name).flatMap((ofName) => {
    const series: Component[][] = [];
    for (const ofSite of groupBy(ofName, ({ site }) => site)) {
      const [joined] = series
        .filter((versions) => mayJoin(versions, ofSite))
        .sort((a, b) => sharedSteps(b[0], ofSite[0]) - sharedSteps(a[0], ofSite[0]));
      if (!joined) series.push(ofSite);
      else joined.push(...ofSite);
    }
    return series.map((versions) =>
      versions.sort((a, b) => Number(a.isPrerelease) - Number(b.isPrerelease) || compareVersions(a.version, b.version)),
    );
  });
}

function mayJoin(versions: readonly Component[], others: readonly Component[]): boolean {
  const pairs = versions.flatMap((a) => others.map((b) => [a, b]));
  return pairs.some(([a, b]) => a.title === b.title) && pairs.every(([a, b]) => a.version !== b.version);
}

/** Counts the folder names that two components have in common, so that `old/fr` joins `main/fr` and not `main/en`. */
function sharedSteps(a: Component, b: Component): number {
  const steps = new Set(a.roots[0].split("/"));
  return b.roots[0].split("/").filter((step) => steps.has(step)).length;
}

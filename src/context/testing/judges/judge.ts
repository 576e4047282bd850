import { contextOf } from "../context-of.ts";
import { buildWithAntora, buildWithAsciidoctor, writeFolder } from "./builds.ts";
import { compareBuiltText, compareMenus, compareProblems, compareStructure, compareWords } from "./compare.ts";

/** Builds a book or a site in `folder`, and lists how our reading of `ourFiles` differs. */
export async function judge(folder, { files, pages, playbook, attributes = {} }, ourFiles = files) {
  writeFolder(folder, files);
  const context = contextOf(ourFiles, attributes);
  // Asciidoctor builds whichever file it is given, so also those that no page includes.
  const paths = new Set([...(pages ?? []), ...context.pages.all.map(({ path }) => path)]);
  const built = await (playbook ? buildWithAntora(folder, playbook) : buildWithAsciidoctor(folder, paths, attributes));
  return [
    ...compareStructure(context, built),
    ...(await compareBuiltText(ourFiles, context, built)),
    ...compareMenus(context, built),
    ...compareProblems(context, built),
    ...(await compareWords(ourFiles, context, built)),
  ];
}

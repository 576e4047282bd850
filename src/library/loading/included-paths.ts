import { isDocumentName } from "../../asciidoc/files.ts";
import { resolveInclude } from "../../asciidoc/references.ts";
import { expandReferences } from "../../asciidoc/substitute.ts";
import { Pacer } from "../../util/pacer.ts";
import type { Contents } from "../contents.ts";

/** Those of the paths that `has` accepts which a document of the folder includes. Documents are not among them. */
export async function includedPaths(contents: Contents, folder: string, has: (path: string) => boolean) {
  const catalog = { has, components: (await contents.catalog()).components };
  const paths = new Set<string>();
  const pacer = new Pacer();
  for (const file of contents.files({ folder, kind: "document" })) {
    const { includes = [], inherited = {} } = file.batch.records?.[file.place] ?? {};
    const lookUp = (name: string) => (Object.hasOwn(inherited, name) ? inherited[name] : undefined);
    for (const target of includes) {
      const path = isDocumentName(target) ? null : resolveInclude(expandReferences(target, lookUp), file.path, catalog);
      if (path !== null) paths.add(path);
      await pacer.pause();
    }
  }
  return paths;
}

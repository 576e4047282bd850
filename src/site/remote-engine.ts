import { asciidocAnalyzer } from "../analysis/asciidoc.ts";
import { Engine } from "../search/engine/engine.ts";
import type { EnginePorts } from "../search/engine/ports.ts";
import type { SiteSegment } from "./site-segment.ts";

export const SEGMENT_ID = "site";

/** Creates an engine whose only segment is fetched from a host, chunk by chunk. */
export async function remoteEngine(
  remote: SiteSegment,
  ports: Pick<EnginePorts, "open" | "openSection" | "readHeadings" | "readTexts" | "loadPostings" | "synonyms">,
): Promise<Engine> {
  const engine = new Engine({ ...ports, remote });
  await engine.update({
    add: [{ id: SEGMENT_ID, documents: remote.records, postings: { [asciidocAnalyzer.key]: remote.postings() } }],
    links: new Map([[SEGMENT_ID, remote.links]]),
  });
  return engine;
}

import type { CommandNamed } from "./arguments.ts";
import { readCollection } from "./collection.ts";
import { openFolder, type Surroundings } from "./open-folder.ts";
import { sectionText } from "./section-text.ts";
import { findTarget } from "./targets.ts";
import { type Output, paintLines } from "./terminal.ts";

export async function show(command: CommandNamed<"show">, surroundings: Surroundings): Promise<Output> {
  const { files, options } = openFolder(command, surroundings);
  const { context } = await readCollection(files, options);
  const text = await sectionText(findTarget(context, command.target), files, command.from);
  return { status: 0, pieces: [paintLines(surroundings.paint, text)], notes: [] };
}

import type { ReadableFile } from "../asciidoc/document.ts";
import type { Context, Destination } from "../context/context.ts";

/** What a rendering may ask of the library. */
export interface Files {
  readDocument(path: string): Promise<ReadableFile | null>;
  resolve(...question: Parameters<Context["resolve"]>): Promise<Destination | null>;
}

/** Asks each question once, so that both renderings of a document get the same answers. */
export function remembering(files: Files): Files {
  return {
    readDocument: once((path) => files.readDocument(path)),
    resolve: once((...question) => files.resolve(...question)),
  };
}

function once<Question extends (string | undefined)[], Answer>(ask: (...question: Question) => Answer) {
  const answers = new Map<string, Answer>();
  return (...question: Question): Answer => {
    const key = question.join("\n");
    const answer = answers.get(key) ?? ask(...question);
    answers.set(key, answer);
    return answer;
  };
}

import type { DocumentSource } from "../asciidoc/document.ts";

/** What a rendering may ask of the library. */
export interface Files {
  readDocument(path: string): Promise<DocumentSource | null>;
  resolve(kind: "include" | "xref" | "image", from: string, target: string): Promise<string | null>;
}

/** Asks each question once, so that both renderings of a document get the same answers. */
export function remembering(files: Files): Files {
  return {
    readDocument: once((path) => files.readDocument(path)),
    resolve: once((kind, from, target) => files.resolve(kind, from, target)),
  };
}

function once<Question extends string[], Answer>(ask: (...question: Question) => Answer) {
  const answers = new Map<string, Answer>();
  return (...question: Question): Answer => {
    const key = question.join("\n");
    const answer = answers.get(key) ?? ask(...question);
    answers.set(key, answer);
    return answer;
  };
}

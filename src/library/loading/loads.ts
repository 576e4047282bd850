import type { Library } from "../library.ts";
import type { StatePublisher } from "../state-publisher.ts";
import type { FolderAnswer } from "../status.ts";
import { Load } from "./load.ts";

/** Connects each load with the user: its progress, its questions and Cancel. */
export class Loads {
  private cancelling = new AbortController();
  private answer: ((answer: FolderAnswer) => void) | null = null;

  constructor(private readonly publisher: StatePublisher) {}

  /** A signal that aborts the next time the user presses Cancel. */
  get signal(): AbortSignal {
    return this.cancelling.signal;
  }

  cancel(): void {
    this.cancelling.abort();
    this.cancelling = new AbortController();
  }

  answerQuestion(id: number, answer: FolderAnswer): void {
    if (this.publisher.state.question?.id === id) this.answer?.(answer);
  }

  start(library: Library, signal: AbortSignal): Load {
    const { publisher } = this;
    return new Load(library, {
      signal,
      onProgress: (progress) => {
        // Reads that were under way may still report after a load has ended.
        if (!signal.aborted && publisher.state.phase !== "ready") publisher.advance(progress);
      },
      ask: (question) =>
        new Promise((resolve) => {
          publisher.set({ question: { ...question, id: publisher.nextId() } });
          this.answer = (answer) => {
            publisher.set({ question: null });
            resolve(answer);
          };
        }),
    });
  }
}

import { throttle } from "es-toolkit/compat";
import { sum } from "../util/lists.ts";
import { INITIAL_STATE, type LibraryState } from "./state.ts";
import type { FilesQuestion, FolderAnswer, FolderInfo, FolderQuestion, Progress } from "./status.ts";

const PROGRESS_MILLISECONDS = 200;

/** Messages this close together are about the same fault, and are shown as one. */
const JOINED_MILLISECONDS = 10_000;

/** Holds the state and sends the page only the fields that changed, so that the others keep their identity there. */
export class StatePublisher {
  state = INITIAL_STATE;
  private lastId = 0;
  private onAnswer = (_answer: FolderAnswer) => {};
  /** The sentences of the message that concern one folder, by its name. They are withdrawn when the folder goes. */
  private readonly saidOfFolders = new Map<string, string>();
  private readonly sendProgress = throttle((progress: Progress) => this.set({ progress }), PROGRESS_MILLISECONDS);

  constructor(private readonly send: (changes: Partial<LibraryState>) => void) {}

  set(changes: Partial<LibraryState>): void {
    this.state = { ...this.state, ...changes };
    this.send(changes);
  }

  /** Returns a new id. Ids come from the clock, so that a restarted worker does not repeat those of the last one. */
  nextId(): number {
    this.lastId = Math.max(this.lastId + 1, Date.now());
    return this.lastId;
  }

  /** Shows a message to the user, unless the same text was just shown. A message about a `folder` goes when that does. */
  say(text: string, folder?: string): void {
    if (folder !== undefined) this.saidOfFolders.set(folder, text);
    const { message } = this.state;
    const earlier = message !== null && Date.now() - message.id < JOINED_MILLISECONDS ? message.text : "";
    if (!earlier.includes(text)) this.set({ message: { id: this.nextId(), text: `${earlier} ${text}`.trim() } });
  }

  /** Shows a question to the user, and resolves when `answer` is called for it. */
  ask(question: FolderQuestion | FilesQuestion): Promise<FolderAnswer> {
    this.set({ question: { ...question, id: this.nextId() } });
    return new Promise((resolve) => {
      this.onAnswer = resolve;
    });
  }

  answer(id: number, answer: FolderAnswer): void {
    if (this.state.question?.id !== id) return;
    this.set({ question: null });
    this.onAnswer(answer);
  }

  /** Enters the phase "loading" and reports progress. Reports within one step are throttled. */
  advance(progress: Progress): void {
    if (this.state.phase === "loading" && this.state.progress?.step === progress.step) this.sendProgress(progress);
    else {
      this.sendProgress.cancel();
      this.set({ phase: "loading", progress });
    }
  }

  /** Announces that answers may have changed, which makes the page search again. */
  publishRevision(folders: readonly FolderInfo[]): void {
    this.set({ revision: this.nextId(), folders, documents: sum(folders.map(({ documents }) => documents)) });
  }

  ready(folders: readonly FolderInfo[], changes: Partial<LibraryState> = {}): void {
    this.sendProgress.cancel();
    const isSame = JSON.stringify(folders) === JSON.stringify(this.state.folders);
    this.set({ ...changes, ...(isSame ? {} : { folders }), phase: "ready", progress: null });
    for (const [folder, said] of this.saidOfFolders) {
      if (folders.some(({ name }) => name === folder)) continue;
      this.saidOfFolders.delete(folder);
      const { message } = this.state;
      const text = message?.text.replace(said, "").trim();
      if (message) this.set({ message: text ? { ...message, text } : null });
    }
  }
}

/** The parts of the dialog that the script on each page makes, and that the code which searches then fills. */
export interface Frame {
  readonly root: ShadowRoot;
  readonly dialog: HTMLDialogElement;
  readonly input: HTMLInputElement;
  /** Its folder holds the index, and its data says which version of which component the page is of. */
  readonly script: HTMLScriptElement;
  readonly status: HTMLElement;
  /** Shows a failure, with a button to try again. */
  fail(message: string, retry: () => void): void;
}

export interface Results {
  /** Follows the chosen row, once the rows are those of what is typed. */
  follow(): void;
  move(step: number): void;
}

export type ShowResults = (frame: Frame, rootChunk: string) => Promise<Results>;

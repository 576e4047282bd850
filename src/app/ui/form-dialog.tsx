import { type ComponentProps, type ReactNode, type SubmitEvent, useId, useState } from "react";
import { flushSync } from "react-dom";
import { errorMessage } from "../../util/format.ts";
import { useLibraryPart } from "../explorer/use-library.ts";
import { Button } from "./button.tsx";
import { Dialog } from "./dialog.tsx";
import { Notice } from "./notice.tsx";
import "./form.css";

export const NOT_STORED =
  "The page cannot use this browser's storage, so changes last only until this tab closes or reloads.";

export interface Submission {
  readonly form: HTMLFormElement;
  showFailure(message: string): void;
}

interface FormDialogProps extends Omit<ComponentProps<typeof Dialog>, "footer"> {
  /** True if the form edits a link's settings and not the stored ones. */
  readonly fromLink: boolean;
  /** The plural noun for what the form edits, as the message about a failed save names it. */
  readonly subject: string;
  /** A control at the other end of the footer from Cancel and Save. */
  readonly aside?: ReactNode;
  readonly formClass?: string;
  /**
   * Starts saving, and the dialog closes once that has succeeded. If the input is refused it returns nothing, and may
   * give the reason to `showFailure`.
   */
  onSubmit(submission: Submission): Promise<void> | void;
}

/** Shows a form of settings in a dialog, with Cancel and Save. */
export function FormDialog(props: FormDialogProps) {
  const { fromLink, subject, aside, formClass = "", onSubmit, children, ...dialog } = props;
  const formId = useId();
  const [failure, showFailure] = useState<string | null>(null);
  const storesSettings = useLibraryPart((library) => library.storesSettings);
  const submit = (event: SubmitEvent<HTMLFormElement>) => {
    event.preventDefault();
    onSubmit({ form: event.currentTarget, showFailure })?.then(
      // Without `flushSync`, the page behind the dialog can still be inert in the frame in which React Aria tries to
      // return the focus to it.
      () => flushSync(dialog.onClose),
      (error) => showFailure(`The ${subject} were not saved. ${errorMessage(error)}`),
    );
  };
  const footer = (
    <>
      {aside}
      <Button onPress={dialog.onClose}>Cancel</Button>
      <Button variant="primary" type="submit" form={formId}>
        Save
      </Button>
    </>
  );
  return (
    <Dialog {...dialog} footer={footer}>
      <form id={formId} className={`stack form ${formClass}`} onSubmit={submit}>
        {fromLink && (
          <Notice>
            These settings came with the link. A change applies to this view, and leaves your own as they are.
          </Notice>
        )}
        {!fromLink && !storesSettings && <Notice tone="warning">{NOT_STORED}</Notice>}
        {children}
        {failure && <Notice tone="danger">{failure}</Notice>}
      </form>
    </Dialog>
  );
}

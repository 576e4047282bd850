import { type ComponentProps, type ReactNode, type SubmitEvent, useId } from "react";
import { flushSync } from "react-dom";
import { useLibraryPart } from "../explorer/use-library.ts";
import { Button } from "./button.tsx";
import { Dialog } from "./dialog.tsx";
import { Notice } from "./notice.tsx";
import "./form.css";

export const NOT_STORED =
  "The page cannot use this browser's storage, so changes last only until this tab closes or reloads.";

interface FormDialogProps extends Omit<ComponentProps<typeof Dialog>, "footer"> {
  /** True if the form edits a link's settings and not the stored ones. */
  readonly fromLink: boolean;
  /** The reason why the last Save failed, or null. */
  readonly failure: string | null;
  /** A control at the other end of the footer from Cancel and Save. */
  readonly aside?: ReactNode;
  readonly formClass?: string;
  onSubmit(form: HTMLFormElement): void;
}

/**
 * Closes a dialog from outside an event handler, such as after a save. Without `flushSync`, the page behind the dialog
 * can still be inert in the frame in which React Aria tries to return the focus to it.
 */
export function closeAndRestoreFocus(onClose: () => void): void {
  flushSync(onClose);
}

/** Shows a form of settings in a dialog, with Cancel and Save. */
export function FormDialog({
  fromLink,
  failure,
  aside,
  formClass = "",
  onSubmit,
  children,
  ...dialog
}: FormDialogProps) {
  const formId = useId();
  const storesSettings = useLibraryPart((library) => library.storesSettings);
  const submit = (event: SubmitEvent<HTMLFormElement>) => {
    event.preventDefault();
    onSubmit(event.currentTarget);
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

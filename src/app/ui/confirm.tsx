import { createRoot } from "react-dom/client";
import { Button } from "./button.tsx";
import { Dialog } from "./dialog.tsx";

interface ConfirmOptions {
  title: string;
  message: string;
  /** The label of the button that agrees: "Remove". */
  action: string;
}

/** Asks in a dialog before something is removed, and resolves to whether the user agreed. */
export function confirm({ title, message, action }: ConfirmOptions): Promise<boolean> {
  const root = createRoot(document.createElement("div"));
  return new Promise((resolve) => {
    const answer = (agreed: boolean) => {
      root.unmount();
      resolve(agreed);
    };
    const buttons = (
      <>
        <Button autoFocus onPress={() => answer(false)}>
          Cancel
        </Button>
        <Button variant="danger" onPress={() => answer(true)}>
          {action}
        </Button>
      </>
    );
    root.render(
      <Dialog title={title} role="alertdialog" size="small" footer={buttons} onClose={() => answer(false)}>
        <p>{message}</p>
      </Dialog>,
    );
  });
}

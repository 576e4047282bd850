import { type ComponentProps, type ComponentType, useState } from "react";
import { IconButton } from "./button.tsx";

interface DialogButtonProps extends ComponentProps<typeof IconButton> {
  dialog: ComponentType<{ onClose: () => void }>;
}

/** Shows an icon button that opens `dialog`. */
export function DialogButton({ dialog: Dialog, ...button }: DialogButtonProps) {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <IconButton {...button} onPress={() => setOpen(true)} />
      {isOpen && <Dialog onClose={() => setOpen(false)} />}
    </>
  );
}

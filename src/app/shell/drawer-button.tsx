import type { LucideIcon } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";

interface DrawerButtonProps {
  title: string;
  icon: LucideIcon;
  side: "left" | "right";
  children: ReactNode;
}

/** Opens a side panel as a drawer, for windows that are too narrow to show the panel. */
export function DrawerButton({ title, icon, side, children }: DrawerButtonProps) {
  const [open, setOpen] = useState(false);
  const close = () => setOpen(false);
  return (
    <>
      <Button
        variant="quiet"
        size="small"
        icon={icon}
        className="drawer-button"
        aria-label={title}
        title={title}
        onPress={() => setOpen(true)}
      >
        <span>{title}</span>
      </Button>
      {open && (
        <Dialog
          title={title}
          size={side}
          onClose={close}
          footer={
            <Button variant="primary" onPress={close}>
              Done
            </Button>
          }
        >
          {children}
        </Dialog>
      )}
    </>
  );
}

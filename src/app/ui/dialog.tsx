import { X } from "lucide-react";
import type { ReactNode } from "react";
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from "react-aria-components";
import { IconButton } from "./button.tsx";
import "./dialog.css";

interface DialogProps {
  title: string;
  onClose: () => void;
  /** The sizes "left" and "right" make the dialog a drawer at that edge. */
  size?: "small" | "medium" | "large" | "left" | "right";
  role?: "dialog" | "alertdialog";
  footer?: ReactNode;
  children: ReactNode;
}

/** Shows a modal dialog for as long as it is mounted. The focus then returns to where it was. */
export function Dialog({ title, onClose, size = "medium", role, footer, children }: DialogProps) {
  return (
    <ModalOverlay className="dialog-backdrop" isOpen isDismissable onOpenChange={onClose}>
      <Modal className={`dialog-frame dialog-${size}`}>
        <AriaDialog className="dialog" role={role}>
          <div className="line dialog-head">
            <Heading slot="title">{title}</Heading>
            <IconButton icon={X} label="Close" onPress={onClose} />
          </div>
          <div className="dialog-body">{children}</div>
          {footer && <div className="wrap dialog-foot">{footer}</div>}
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}

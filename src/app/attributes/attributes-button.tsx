import { Braces } from "lucide-react";
import { DialogButton } from "../ui/dialog-button.tsx";
import { onDemand } from "../ui/on-demand.tsx";

export const AttributesDialog = onDemand(() =>
  import("./attributes-dialog.tsx").then((module) => module.AttributesDialog),
);

export function AttributesButton() {
  return <DialogButton icon={Braces} size="small" label="Attributes" dialog={AttributesDialog} />;
}

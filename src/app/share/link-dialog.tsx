import { Input } from "react-aria-components";
import { Dialog } from "../ui/dialog.tsx";
import type { Link } from "./link.ts";
import "../ui/form.css";

export function LinkDialog({ link, onClose }: { link: Link; onClose: () => void }) {
  return (
    <Dialog title="Copy this link" onClose={onClose}>
      <p>This browser does not let the page copy it for you. {link.advice}</p>
      <Input
        className="input form-link"
        aria-label="Link"
        value={link.href}
        readOnly
        autoFocus
        onFocus={({ target }) => target.select()}
      />
    </Dialog>
  );
}

import { Link as LinkIcon } from "lucide-react";
import { useState } from "react";
import { getLibrary } from "../explorer/use-library.ts";
import { Button } from "../ui/button.tsx";
import { onDemand } from "../ui/on-demand.tsx";
import { toast } from "../ui/toast.tsx";
import { currentSearch } from "../view/address.ts";
import { type Link, makeLink } from "./link.ts";
import { useSingleFiles } from "./use-single-files.ts";

const LinkDialog = onDemand(() => import("./link-dialog.tsx").then((module) => module.LinkDialog));

export function CopyLink() {
  const [uncopied, setUncopied] = useState<Link | null>(null);
  // The names are fetched in advance, because Safari allows a write to the clipboard only within the click.
  const singleFiles = useSingleFiles();

  async function copy() {
    const link = makeLink(location.origin + location.pathname + currentSearch(), getLibrary(), singleFiles);
    try {
      await navigator.clipboard.writeText(link.href);
      toast(`Link copied. ${link.advice}`);
    } catch {
      // Plain http has no clipboard, and a browser may refuse it.
      setUncopied(link);
    }
  }

  return (
    <>
      <Button className="copy-link" icon={LinkIcon} aria-label="Copy link" onPress={copy}>
        <span>Copy link</span>
      </Button>
      {uncopied && <LinkDialog link={uncopied} onClose={() => setUncopied(null)} />}
    </>
  );
}

import { Ellipsis } from "lucide-react";
import { useState } from "react";
import { NOTICES_FILE } from "../../util/notices-file.ts";
import { openSample } from "../drop/run-example.ts";
import { useLibraryPart } from "../explorer/use-library.ts";
import { usePageKeys } from "../keys/use-page-keys.ts";
import { HAS_SAMPLE, SAMPLE_URL } from "../library/library-address.ts";
import { LibraryPanel } from "../library/library-status.tsx";
import { IconButton } from "../ui/button.tsx";
import { valuesOf } from "../ui/choice.ts";
import { Menu, MenuItem } from "../ui/menu.tsx";
import { onDemand } from "../ui/on-demand.tsx";

const DIALOGS = {
  "Saved searches": onDemand(() => import("../saved-searches/searches-dialog.tsx").then((m) => m.SearchesDialog)),
  Library: LibraryPanel,
  "Query syntax": onDemand(() => import("../search-box/syntax-dialog.tsx").then((m) => m.SyntaxDialog)),
  "Keyboard shortcuts": onDemand(() => import("../keys/keys-dialog.tsx").then((m) => m.KeysDialog)),
};

export function MoreMenu() {
  const [open, setOpen] = useState<keyof typeof DIALOGS | null>(null);
  const offersSample = useLibraryPart(({ hostedUrl }) => HAS_SAMPLE && hostedUrl !== SAMPLE_URL);
  usePageKeys(() => setOpen("Keyboard shortcuts"));
  const Dialog = open && DIALOGS[open];
  return (
    <>
      <Menu trigger={<IconButton icon={Ellipsis} label="More" />}>
        {valuesOf(DIALOGS).map((name) => (
          <MenuItem key={name} onAction={() => setOpen(name)}>
            {name}
          </MenuItem>
        ))}
        {offersSample && <MenuItem onAction={() => openSample("")}>Open the sample</MenuItem>}
        <MenuItem href={NOTICES_FILE} target="_blank">
          Third-party licences
        </MenuItem>
      </Menu>
      {Dialog && <Dialog onClose={() => setOpen(null)} />}
    </>
  );
}

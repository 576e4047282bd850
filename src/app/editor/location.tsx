import { ClipboardCopy, Ellipsis, SquarePen } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useLibraryPart } from "../explorer/use-library.ts";
import { shownSite } from "../library/library-address.ts";
import { IconButton } from "../ui/button.tsx";
import { Menu, MenuItem } from "../ui/menu.tsx";
import { onDemand } from "../ui/on-demand.tsx";
import { type SourceLocation, splitPath } from "./editor-address.ts";
import { copyLocation, openInEditor, readSetup } from "./open-in-editor.ts";
import "./location.css";

export const EditorDialog = onDemand(() => import("./editor-dialog.tsx").then((module) => module.EditorDialog));

/**
 * Provides an action that opens a location in the user's editor. The caller must render `dialog`, which asks for the
 * editor on first use.
 */
export function useEditor(sourceLocation: SourceLocation, onDone?: () => void) {
  const [isAsking, setAsking] = useState(false);
  const [folder] = splitPath(sourceLocation.path);
  const hasSource = useLibraryPart((library) => shownSite(library)?.sourceUrl !== undefined);
  const finish = () => {
    setAsking(false);
    onDone?.();
  };
  const open = () => {
    const setup = readSetup(folder);
    if (!setup) return setAsking(true);
    openInEditor(setup, sourceLocation);
    finish();
  };
  return {
    label: hasSource ? "Edit this line" : "Open in editor",
    open,
    dialog: isAsking && <EditorDialog folder={folder} sourceLocation={sourceLocation} onClose={finish} />,
  };
}

export function LocationMenu(sourceLocation: SourceLocation) {
  const { label, open, dialog } = useEditor(sourceLocation);
  return (
    <>
      <Menu trigger={<IconButton icon={Ellipsis} label="File" />}>
        <MenuItem onAction={open}>{label}</MenuItem>
        <MenuItem
          description={`${sourceLocation.path}:${sourceLocation.line}`}
          onAction={() => copyLocation(sourceLocation)}
        >
          Copy path:line
        </MenuItem>
      </Menu>
      {dialog}
    </>
  );
}

function LocationActions(sourceLocation: SourceLocation) {
  const { label, open, dialog } = useEditor(sourceLocation);
  return (
    <span className="place-actions">
      <IconButton
        icon={ClipboardCopy}
        size="small"
        label="Copy path:line"
        onPress={() => copyLocation(sourceLocation)}
      />
      <IconButton icon={SquarePen} size="small" label={label} onPress={open} />
      {dialog}
    </span>
  );
}

/**
 * Wraps a row that shows a line of a file, and adds buttons to copy or edit that location. There are many rows, so the
 * buttons are made on the first hover or focus.
 */
export function LocationRow({ children, ...sourceLocation }: SourceLocation & { children: ReactNode }) {
  const [wasReached, setReached] = useState(false);
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only follows the focus of the link in it.
    <div className="place" onPointerEnter={() => setReached(true)} onFocus={() => setReached(true)}>
      {children}
      {wasReached && <LocationActions {...sourceLocation} />}
    </div>
  );
}

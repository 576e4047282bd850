import { ClipboardCopy, Ellipsis, SquarePen } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useLibraryPart } from "../explorer/use-library.ts";
import { shownSite } from "../library/library-address.ts";
import { IconButton } from "../ui/button.tsx";
import { Menu, MenuItem } from "../ui/menu.tsx";
import { onDemand } from "../ui/on-demand.tsx";
import type { SourcePlace } from "./editor-address.ts";
import { splitPath } from "./editor-address.ts";
import { copyPlace, openInEditor, readSetup } from "./open-in-editor.ts";
import "./place.css";

export const EditorDialog = onDemand(() => import("./editor-dialog.tsx").then((module) => module.EditorDialog));

/**
 * Provides an action that opens a location in the user's editor. The caller must render `dialog`, which asks for the
 * editor on first use.
 */
export function useEditor(place: SourcePlace, onDone?: () => void) {
  const [isAsking, setAsking] = useState(false);
  const [folder] = splitPath(place.path);
  const hasSource = useLibraryPart((library) => shownSite(library)?.sourceUrl !== undefined);
  const finish = () => {
    setAsking(false);
    onDone?.();
  };
  const open = () => {
    const setup = readSetup(folder);
    if (!setup) return setAsking(true);
    openInEditor(setup, place);
    finish();
  };
  return {
    label: hasSource ? "Edit this line" : "Open in editor",
    open,
    dialog: isAsking && <EditorDialog folder={folder} place={place} onClose={finish} />,
  };
}

export function PlaceMenu(place: SourcePlace) {
  const { label, open, dialog } = useEditor(place);
  return (
    <>
      <Menu trigger={<IconButton icon={Ellipsis} label="File" />}>
        <MenuItem onAction={open}>{label}</MenuItem>
        <MenuItem description={`${place.path}:${place.line}`} onAction={() => copyPlace(place)}>
          Copy path:line
        </MenuItem>
      </Menu>
      {dialog}
    </>
  );
}

function PlaceActions(place: SourcePlace) {
  const { label, open, dialog } = useEditor(place);
  return (
    <span className="place-actions">
      <IconButton icon={ClipboardCopy} size="small" label="Copy path:line" onPress={() => copyPlace(place)} />
      <IconButton icon={SquarePen} size="small" label={label} onPress={open} />
      {dialog}
    </span>
  );
}

/**
 * Wraps a row that shows a line of a file, and adds buttons to copy or edit that location. There are many rows, so the
 * buttons are made on the first hover or focus.
 */
export function Place({ children, ...place }: SourcePlace & { children: ReactNode }) {
  const [wasReached, setReached] = useState(false);
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only follows the focus of the link in it.
    <div className="place" onPointerEnter={() => setReached(true)} onFocus={() => setReached(true)}>
      {children}
      {wasReached && <PlaceActions {...place} />}
    </div>
  );
}

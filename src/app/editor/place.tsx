import { ClipboardCopy, SquarePen } from "lucide-react";
import { type FocusEvent, type ReactNode, useState } from "react";
import { useLibraryPart } from "../explorer/use-library.ts";
import { shownSite } from "../library/library-address.ts";
import { IconButton } from "../ui/button.tsx";
import { onDemand } from "../ui/on-demand.tsx";
import type { SourcePlace } from "./editor-address.ts";
import { splitPath } from "./editor-address.ts";
import { copyPlace, openInEditor, readSetup } from "./open-in-editor.ts";
import "./place.css";

export const EditorDialog = onDemand(() => import("./editor-dialog.tsx").then((module) => module.EditorDialog));

function usePlaceActions(place: SourcePlace) {
  const [isAsking, setAsking] = useState(false);
  const [folder] = splitPath(place.path);
  const hasSource = useLibraryPart((library) => shownSite(library)?.sourceUrl !== undefined);
  const open = () => {
    const setup = readSetup(folder);
    if (setup) openInEditor(setup, place);
    else setAsking(true);
  };
  const buttons = (
    <span className="place-actions">
      <IconButton icon={ClipboardCopy} size="small" label="Copy path:line" onPress={() => copyPlace(place)} />
      <IconButton
        icon={SquarePen}
        size="small"
        label={hasSource ? "Edit this line" : "Open in editor"}
        onPress={open}
      />
    </span>
  );
  return {
    buttons,
    dialog: isAsking && <EditorDialog folder={folder} place={place} onClose={() => setAsking(false)} />,
  };
}

export function PlaceActions(place: SourcePlace) {
  const { buttons, dialog } = usePlaceActions(place);
  return (
    <>
      {buttons}
      {dialog}
    </>
  );
}

/** A row that stands for a line of a file. It has its buttons only while it is hovered or focused, since rows are many. */
export function Place({ children, ...place }: SourcePlace & { children: ReactNode }) {
  const { buttons, dialog } = usePlaceActions(place);
  const [isHovered, setHovered] = useState(false);
  const [isFocused, setFocused] = useState(false);
  const onBlur = ({ currentTarget, relatedTarget }: FocusEvent) => setFocused(currentTarget.contains(relatedTarget));
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only follows the focus of the link in it.
    <div
      className="place"
      onPointerEnter={() => setHovered(true)}
      onPointerLeave={() => setHovered(false)}
      onFocus={() => setFocused(true)}
      onBlur={onBlur}
    >
      {children}
      {(isHovered || isFocused || dialog) && buttons}
      {dialog}
    </div>
  );
}

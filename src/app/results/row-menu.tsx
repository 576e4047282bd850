import { type RefObject, useState } from "react";
import { Header, Menu, MenuSection, Popover } from "react-aria-components";
import type { Row } from "../../protocol/types.ts";
import { plural } from "../../util/format.ts";
import { useEditor } from "../editor/location.tsx";
import { copyLocation } from "../editor/open-in-editor.ts";
import { getSearchRequest } from "../explorer/use-search-request.ts";
import { projectSpelling } from "../project-settings/spellings.ts";
import { MenuItem } from "../ui/menu.tsx";
import { onDemand } from "../ui/on-demand.tsx";
import { projectPath } from "../view/choices.ts";
import { setView } from "../view/use-view.ts";
import type { View } from "../view/view.ts";
import { viewOfRow } from "./open-row.ts";

const WhyDialog = onDemand(() => import("../why/why-dialog.tsx").then((module) => module.WhyDialog));

const MAX_LISTED = 50;

export interface OpenMenu {
  readonly kind: "actions" | "versions" | "pages";
  readonly trigger: RefObject<Element>;
}

interface RowMenuProps extends OpenMenu {
  row: Row;
  showsLines: boolean;
  onShowLines: (shows: boolean) => void;
  onOpen: () => void;
  onClose: () => void;
}

const narrowTo = (name: string) =>
  setView(({ choices }) => ({ choices: { ...choices, project: [projectPath(name)] } }));

/** Shows one of a row's menus. It must stay mounted while a dialog that it opened is showing. */
export function RowMenu({ kind, trigger, row, showsLines, onShowLines, onOpen, onClose }: RowMenuProps) {
  const sourceLocation = { path: row.path, line: row.snippet?.line ?? row.lines?.lines[0]?.line ?? row.line };
  const editor = useEditor(sourceLocation, onClose);
  const [isExplaining, setExplaining] = useState(false);
  const request = getSearchRequest();
  if (isExplaining) return <WhyDialog hit={row.hit} request={request} onClose={onClose} />;
  if (editor.dialog) return editor.dialog;

  const item = (label: string, run: () => void, description?: string) => {
    const act = () => {
      run();
      onClose();
    };
    return (
      <MenuItem key={label + description} description={description} onAction={act}>
        {label}
      </MenuItem>
    );
  };
  const open = (view: Partial<View>) => () => {
    setView(view);
    onOpen();
  };
  const hasMatches = request.query.trim() !== "" && !row.lines;
  return (
    <Popover
      aria-label={row.title.text}
      className="popover"
      placement="bottom end"
      triggerRef={trigger}
      isOpen
      onOpenChange={onClose}
    >
      <Menu className="menu" aria-label={row.title.text} autoFocus="first" shouldCloseOnSelect={false}>
        {kind === "versions" &&
          row.versions.map(({ name, path }) => item(name, open({ doc: path, at: null, anchor: row.id }), path))}
        {kind === "pages" &&
          row.otherPages
            .slice(0, MAX_LISTED)
            .map((other) => item(other.trail.join(" › ") || row.title.text, open(viewOfRow(row, other)), other.page))}
        {kind === "actions" && (
          <MenuSection>
            <Header className="menu-header">{`${sourceLocation.path}:${sourceLocation.line}`}</Header>
            <MenuItem onAction={editor.open}>{editor.label}</MenuItem>
            {item("Copy path:line", () => copyLocation(sourceLocation))}
            {hasMatches && item(`${showsLines ? "Hide" : "List"} the matching lines`, () => onShowLines(!showsLines))}
            {hasMatches && <MenuItem onAction={() => setExplaining(true)}>Why this result?</MenuItem>}
          </MenuSection>
        )}
        {kind === "actions" && row.hit.projects.size > 0 && (
          <MenuSection>
            <Header className="menu-header">Narrow to a project</Header>
            {[...row.hit.projects]
              .slice(0, MAX_LISTED)
              .map(([name, count]) => item(projectSpelling(name), () => narrowTo(name), plural(count, "mention")))}
          </MenuSection>
        )}
      </Menu>
    </Popover>
  );
}

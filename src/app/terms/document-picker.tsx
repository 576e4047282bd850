import { X } from "lucide-react";
import { useMemo, useState } from "react";
import { ComboBox, Input, Label, ListBox, ListBoxItem, Popover, Text } from "react-aria-components";
import type { Hit } from "../../protocol/types.ts";
import { useSearchRequest } from "../explorer/use-search-request.ts";
import { useSearchCall } from "../explorer/use-worker-query.ts";
import { IconButton } from "../ui/button.tsx";
import { useParam } from "../view/use-view.ts";
import { DOCUMENT } from "./terms-params.ts";
import "../ui/menu.css";

const MAX_OFFERED = 30;

function offer(hits: readonly Hit[], typed: string): Hit[] {
  const wanted = typed.trim().toLowerCase();
  return hits
    .filter(({ title, path }) => title.toLowerCase().includes(wanted) || path.toLowerCase().includes(wanted))
    .slice(0, MAX_OFFERED);
}

/** Lets the user pick one of the hits, to see only that document's terms. */
export function DocumentPicker() {
  const request = useSearchRequest();
  const [path, setPath] = useParam(DOCUMENT);
  const [isOpen, setOpen] = useState(false);
  /** `typed` is null while the box shows the chosen path. */
  const [typed, setTyped] = useState<string | null>(null);
  const hits = useSearchCall("allHits", [request], { enabled: isOpen }).data;
  const offered = useMemo(() => offer(hits ?? [], typed ?? ""), [hits, typed]);
  return (
    <div className="term-control-wide line document-picker">
      <ComboBox
        className="stack term-control"
        items={offered}
        value={path}
        inputValue={typed ?? path ?? ""}
        menuTrigger="focus"
        allowsEmptyCollection
        onOpenChange={setOpen}
        onInputChange={setTyped}
        onChange={(key) => {
          setPath(key === null ? null : String(key));
          setTyped(null);
        }}
      >
        <Label>Document</Label>
        <Input className="input" placeholder="All results" />
        <Popover className="popover document-picker-popover" placement="bottom start" offset={4}>
          <ListBox<Hit>
            className="menu"
            renderEmptyState={() => <p className="menu-item muted">{hits ? "No such result." : "Loading…"}</p>}
          >
            {(hit) => (
              <ListBoxItem id={hit.path} textValue={hit.path} className="menu-item">
                <span className="menu-item-text">
                  <Text slot="label">{hit.title}</Text>
                  <Text slot="description">{hit.path}</Text>
                </span>
              </ListBoxItem>
            )}
          </ListBox>
        </Popover>
      </ComboBox>
      {path !== null && <IconButton icon={X} label="Show the terms of all results" onPress={() => setPath(null)} />}
    </div>
  );
}

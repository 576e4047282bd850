import { xor } from "es-toolkit";
import { ChevronRight } from "lucide-react";
import { useMemo, useState } from "react";
import { Button as AriaButton, type Selection, Tree, TreeItem, TreeItemContent } from "react-aria-components";
import { formatNumber } from "../../util/format.ts";
import { NotAProjectButton } from "../project-settings/not-a-project-button.tsx";
import { type Filters, toggleFilter } from "../view/choices.ts";
import { setView } from "../view/use-view.ts";
import { type FacetProps, MORE_SHOWN } from "./facet-values.ts";
import { FACET_TITLES, fullLabel } from "./labels.ts";
import { LeaveOutButton } from "./leave-out-button.tsx";
import { type TreeRow, treeRows, type ValueRow } from "./tree-rows.ts";
import { useStatePerQuery } from "./use-state-per-query.ts";

const NO_MORE: ReadonlyMap<string, number> = new Map();

/** Shows a facet whose values are paths, such as folders or projects, as a tree. */
export function FacetTree({ facet, counts, chosen, excluded, filter, query, order }: FacetProps) {
  const [opened, setOpened] = useState<ReadonlyMap<string, boolean>>(new Map());
  const [more, setMore] = useStatePerQuery(query, NO_MORE);
  const { rows, openValues, moreIds } = useMemo(
    () => treeRows({ facet, counts, chosen, excluded, filter, opened, more, order }),
    [facet, counts, chosen, excluded, filter, opened, more, order],
  );

  const setOpen = (values: string[], open: (value: string) => boolean) =>
    setOpened(new Map([...opened, ...values.map((value) => [value, open(value)] as const)]));

  const onSelectionChange = (keys: Selection) => {
    if (keys === "all") return;
    const toggled = xor([...keys].map(String), chosen);
    setOpen(toggled, (value) => keys.has(value) || openValues.has(value));
    setView((view) =>
      toggled.reduce<Filters>((filters, value) => toggleFilter(filters, "choices", facet, value), view),
    );
  };

  // Only the hovered or focused row has buttons, because buttons in every row would slow each render.
  const valueContent = (row: ValueRow, isActive: boolean) => (
    <>
      {row.hasChildren ? (
        <AriaButton slot="chevron" className="facet-chevron">
          <ChevronRight aria-hidden />
        </AriaButton>
      ) : (
        <span className="facet-chevron" />
      )}
      <span className="facet-label truncate" title={fullLabel(facet, row.value)}>
        {row.label}
      </span>
      {isActive && facet === "project" && <NotAProjectButton name={fullLabel(facet, row.value)} />}
      {isActive && <LeaveOutButton facet={facet} value={row.value} isExcluded={excluded.includes(row.value)} />}
      <span className="facet-count">{formatNumber(row.count)}</span>
    </>
  );

  const renderRow = (row: TreeRow) =>
    row.kind === "more" ? (
      <TreeItem
        key={row.id}
        id={row.id}
        className="facet-row facet-more-row"
        textValue={`Show more (${formatNumber(row.hidden)})`}
        onAction={() => setMore(new Map(more).set(row.parent, (more.get(row.parent) ?? 0) + MORE_SHOWN))}
      >
        <TreeItemContent>
          <span className="facet-chevron" />
          Show more ({formatNumber(row.hidden)})
        </TreeItemContent>
      </TreeItem>
    ) : (
      <TreeItem
        key={row.value}
        id={row.value}
        className="facet-row"
        textValue={`${row.label} ${formatNumber(row.count)}`}
        data-excluded={excluded.includes(row.value) || undefined}
        hasChildItems={row.hasChildren}
      >
        <TreeItemContent>
          {({ isHovered, isFocused, isFocusVisibleWithin }) =>
            valueContent(row, isHovered || isFocused || isFocusVisibleWithin)
          }
        </TreeItemContent>
        {row.children.map(renderRow)}
      </TreeItem>
    );

  if (rows.length === 0)
    return <p className="facet-note">{filter ? "Nothing matches the filter." : "None in these results."}</p>;
  return (
    <Tree
      className="facet-tree"
      aria-label={FACET_TITLES[facet].many}
      selectionMode="multiple"
      escapeKeyBehavior="none"
      selectedKeys={chosen}
      onSelectionChange={onSelectionChange}
      disabledBehavior="selection"
      disabledKeys={moreIds}
      expandedKeys={openValues}
      onExpandedChange={(keys) => setOpen(xor([...keys].map(String), [...openValues]), (value) => keys.has(value))}
    >
      {rows.map(renderRow)}
    </Tree>
  );
}

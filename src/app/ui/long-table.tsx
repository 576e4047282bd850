import { useVirtualizer } from "@tanstack/react-virtual";
import { type ReactNode, useRef } from "react";
import "./long-table.css";

export interface TableColumn<Row> {
  readonly title: string;
  /** Each kind has its own width. The title of a bar or an action is for screen readers only. */
  readonly kind?: "figure" | "symbol" | "bar" | "list" | "action";
  /**
   * Makes the column sortable. `direction` is undefined unless the rows are sorted by it, and `request` asks for that
   * order.
   */
  readonly sort?: { readonly direction: "ascending" | "descending" | undefined; request(): void };
  cell(row: Row): ReactNode;
}

interface Props<Row> {
  readonly name: string;
  readonly rows: readonly Row[];
  readonly columns: readonly TableColumn<Row>[];
  rowKey(row: Row): string;
}

const USUAL_ROW_HEIGHT = 34;

/** Shows a table of any length. It is virtualised, so only the visible rows are in the DOM. */
export function LongTable<Row>({ name, rows, columns, rowKey }: Props<Row>) {
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => USUAL_ROW_HEIGHT,
    overscan: 6,
  });
  const items = virtualizer.getVirtualItems();
  const above = items[0]?.start ?? 0;
  const below = virtualizer.getTotalSize() - (items.at(-1)?.end ?? 0);
  return (
    <div className="long-table" ref={scroller}>
      <div style={{ paddingTop: above, paddingBottom: below }}>
        <table className="data-table" aria-label={name} aria-rowcount={rows.length + 1}>
          <thead>
            <tr aria-rowindex={1}>
              {columns.map(({ title, kind, sort }) => (
                <th key={title} scope="col" data-kind={kind} aria-sort={sort?.direction}>
                  {sort ? (
                    <button type="button" onClick={sort.request}>
                      {title}
                    </button>
                  ) : (
                    <span className={kind === "action" || kind === "bar" ? "visually-hidden" : undefined}>{title}</span>
                  )}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {items.map(({ index }) => (
              <tr
                key={rowKey(rows[index])}
                aria-rowindex={index + 2}
                data-index={index}
                ref={virtualizer.measureElement}
              >
                {columns.map(({ title, kind, cell }) => (
                  <td key={title} data-kind={kind}>
                    {cell(rows[index])}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}

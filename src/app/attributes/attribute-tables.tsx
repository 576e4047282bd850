import { type ReactNode, useState } from "react";
import { type AttributeUse, BUILT_IN_SOURCE, FROM_USER } from "../../protocol/types.ts";
import { formatNumber } from "../../util/format.ts";
import { ShowMore } from "../ui/short-list.tsx";

const FIRST_ROWS = 12;
const MORE_ROWS = 100;

function describeSource(source: string | null): string {
  return source === FROM_USER ? "You" : source === BUILT_IN_SOURCE ? "Built in" : (source ?? "");
}

/** Lists the attributes that have a value, each with the place that the value came from. */
export function KnownValues({ uses }: { readonly uses: readonly AttributeUse[] }) {
  return (
    <AttributeTable
      title="With a value"
      rows={uses}
      value={({ value, source }) => (
        <>
          <div className="attribute-text">{value || <span className="muted">empty</span>}</div>
          <div className="attribute-source muted">{describeSource(source)}</div>
        </>
      )}
    />
  );
}

type CountedAttribute = Pick<AttributeUse, "name" | "documents">;

interface TableProps<Row> {
  readonly title: string;
  readonly rows: readonly Row[];
  value(row: Row): ReactNode;
}

/** Shows a table of attributes, or nothing if there are no rows. `value` renders a row's last cell. */
export function AttributeTable<Row extends CountedAttribute>({ title, rows, value }: TableProps<Row>) {
  const [shown, setShown] = useState(FIRST_ROWS);
  if (rows.length === 0) return null;
  return (
    <div>
      <table className="data-table">
        <caption>
          {title} <span className="muted">{formatNumber(rows.length)}</span>
        </caption>
        <thead>
          <tr>
            <th>Name</th>
            <th className="number">Documents</th>
            <th>Value</th>
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, shown).map((row, index) => (
            <tr key={`${row.name} ${index}`}>
              <th scope="row">
                <code>{row.name}</code>
              </th>
              <td className="number">{formatNumber(row.documents)}</td>
              <td>{value(row)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <ShowMore left={rows.length - shown} onPress={() => setShown(shown + MORE_ROWS)} />
    </div>
  );
}

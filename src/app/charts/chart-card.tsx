import { Table2 } from "lucide-react";
import type { ReactNode } from "react";
import { formatNumber } from "../../util/format.ts";
import { Button, IconButton } from "../ui/button.tsx";
import { Card } from "../ui/card.tsx";
import { LongTable, type TableColumn } from "../ui/long-table.tsx";
import type { Filters } from "../view/choices.ts";
import { useParam } from "../view/use-view.ts";
import type { BarsProps } from "./bar-button.tsx";
import { type BarDatum, pluralOf } from "./bars.ts";
import { TABLES } from "./chart-params.ts";
import { RankedBars } from "./ranked-bars.tsx";
import { SaveMenu } from "./save-menu.tsx";
import { TimeColumns } from "./time-columns.tsx";

interface Props extends BarsProps {
  readonly shape?: "rows" | "columns";
  /** The chart's name in the URL's `table` parameter. */
  readonly id: string;
  /** The noun for what a bar stands for, in lower case, such as "project". */
  readonly subject: string;
  readonly note?: string;
  /** The message that replaces a chart without bars. */
  readonly empty: string;
  /** The filters that apply to the bars, if those are not all of the view's. */
  readonly filters?: Filters;
  readonly controls?: ReactNode;
  readonly extraColumn?: TableColumn<BarDatum>;
}

const capitalized = (word: string) => word[0].toUpperCase() + word.slice(1);

/** Shows a bar chart in a card, with a switch to a table and a menu that saves it. */
export function ChartCard(props: Props) {
  const { id, shape = "rows", subject, note, empty, filters, controls, extraColumn, ...chart } = props;
  const { name, bars, unit, onChoose } = chart;
  const [tables, setTables] = useParam(TABLES);
  const isTable = tables.includes(id);
  if (bars.length === 0) return <Card title={name} actions={controls} message={empty} />;

  const csvRows = () => [[subject, pluralOf(unit)], ...bars.map((bar) => [bar.csvLabel ?? bar.label, bar.value])];
  const actions = (
    <>
      {controls}
      <IconButton
        icon={Table2}
        size="small"
        label="Show as table"
        aria-pressed={isTable}
        onPress={() => setTables(isTable ? tables.filter((other) => other !== id) : [...tables, id])}
      />
      <SaveMenu drawing={{ title: name, bars, shape }} filters={filters} csvRows={csvRows} />
    </>
  );
  const columns: TableColumn<BarDatum>[] = [
    {
      title: capitalized(subject),
      cell: (bar) => (
        <Button variant="link" onPress={() => onChoose(bar.key)}>
          {bar.label}
        </Button>
      ),
    },
    { title: capitalized(pluralOf(unit)), kind: "figure", cell: (bar) => formatNumber(bar.value) },
    ...(extraColumn ? [extraColumn] : []),
  ];
  const Chart = shape === "rows" ? RankedBars : TimeColumns;
  return (
    <Card title={name} note={note} actions={actions}>
      {isTable ? (
        <LongTable name={name} rows={bars} columns={columns} rowKey={(bar) => bar.key} />
      ) : (
        <Chart {...chart} />
      )}
    </Card>
  );
}

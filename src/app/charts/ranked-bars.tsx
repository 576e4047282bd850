import { useVirtualizer } from "@tanstack/react-virtual";
import { chunk } from "es-toolkit";
import { memo, useMemo, useRef } from "react";
import { Bar, BarChart, type BarShapeProps, useChartWidth, XAxis, YAxis } from "recharts";
import { formatNumber } from "../../util/format.ts";
import { BarButton, type BarsProps } from "./bar-button.tsx";
import { BAR_CHART, type BarDatum, fitLabel, scaleOf } from "./bars.ts";
import { inOwnTask } from "./in-own-task.tsx";
import "./bars.css";

const ROW_HEIGHT = 37;
const INSET = 8;
const MARGIN = { top: 0, right: INSET, bottom: 0, left: INSET };
const CHARACTER_WIDTH = 7.2;
const BLOCK_ROWS = 25;

/** Shows horizontal bars, each below its label, so that a long label has the whole width. */
export const RankedBars = memo(function RankedBars(props: BarsProps) {
  const largest = scaleOf(props.bars);
  if (props.bars.length > BLOCK_ROWS) return <ScrollingBars {...props} largest={largest} />;
  return (
    <div className="bars" style={{ minHeight: props.bars.length * ROW_HEIGHT }}>
      <Block {...props} largest={largest} />
    </div>
  );
});

interface BlockProps extends BarsProps {
  readonly largest: number;
}

/** Shows a long list of bars as a column of short charts on one scale, of which only the visible ones are rendered. */
function ScrollingBars({ bars, ...shared }: BlockProps) {
  const scroller = useRef<HTMLDivElement>(null);
  const blocks = useMemo(() => chunk(bars, BLOCK_ROWS), [bars]);
  const virtualizer = useVirtualizer({
    count: blocks.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => BLOCK_ROWS * ROW_HEIGHT,
    overscan: 0,
  });
  return (
    <div className="bars bars-scrolling" ref={scroller}>
      <div style={{ height: bars.length * ROW_HEIGHT }}>
        {virtualizer.getVirtualItems().map(({ index, start }) => (
          <div key={index} className="bars-block" style={{ top: start }}>
            <Block {...shared} bars={blocks[index]} />
          </div>
        ))}
      </div>
    </div>
  );
}

const Block = inOwnTask(function Block(props: BlockProps) {
  const { name, bars, largest } = props;

  function drawFill({ originalDataIndex: row, payload: bar, width }: BarShapeProps) {
    const top = row * ROW_HEIGHT;
    return (
      <>
        <rect
          className="bar-fill"
          x={INSET}
          y={top + 23}
          width={Math.max(width, 3)}
          height={6}
          rx={3}
          fill={bar.color}
        />
        {bar.value > largest && <path className="bar-cut" d={`M${INSET + width * 0.86} ${top + 31}l4-10m4 10l4-10`} />}
      </>
    );
  }

  return (
    <BarChart
      {...BAR_CHART}
      height={bars.length * ROW_HEIGHT}
      layout="vertical"
      data={bars}
      margin={MARGIN}
      aria-label={name}
    >
      <XAxis type="number" domain={[0, largest]} hide />
      <YAxis type="category" dataKey="key" hide />
      <RowButtons {...props} />
      <Bar dataKey={(bar: BarDatum) => Math.min(bar.value, largest)} isAnimationActive={false} shape={drawFill} />
    </BarChart>
  );
});

function RowButtons({ bars, largest, ...button }: BlockProps) {
  const width = useChartWidth();
  if (!width) return null;
  return bars.map((bar, row) => {
    const top = row * ROW_HEIGHT;
    const figure = formatNumber(bar.value);
    return (
      <BarButton key={bar.key} {...button} bar={bar} isTabStop={row === 0}>
        <rect className="bar-target" x={1} y={top + 1} width={width - 2} height={ROW_HEIGHT - 2} rx={5}>
          {bar.value > largest && <title>This bar is cut, so that the others can be compared.</title>}
        </rect>
        <text className="bar-label" x={INSET} y={top + 16}>
          {fitLabel(bar.label, (width - 2 * INSET) / CHARACTER_WIDTH - figure.length - 2)}
        </text>
        <text className="bar-figure" x={width - INSET} y={top + 16} textAnchor="end">
          {figure}
        </text>
      </BarButton>
    );
  });
}

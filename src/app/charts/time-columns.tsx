import { Bar, BarChart, type BarShapeProps, CartesianGrid, usePlotArea, XAxis, YAxis } from "recharts";
import { formatNumber } from "../../util/format.ts";
import { BarButton, type BarsProps } from "./bar-button.tsx";
import { AXIS_TICK, BAR_CHART } from "./bars.ts";
import { inOwnTask } from "./in-own-task.tsx";
import "./bars.css";

const HEIGHT = 240;
const MARGIN = { top: 20, right: 8, bottom: 0, left: 0 };
const WIDEST_COLUMN = 56;
const DIGIT_WIDTH = 8;

function drawColumn({ payload: bar, x, y, width, height }: BarShapeProps) {
  if (bar.value === 0) return <g />;
  const figure = formatNumber(bar.value);
  const middle = x + width / 2;
  const drawn = Math.max(1, Math.min(width * 0.8, WIDEST_COLUMN));
  return (
    <>
      <rect className="bar-fill" x={middle - drawn / 2} y={y} width={drawn} height={height} rx={2} fill={bar.color} />
      {width >= figure.length * DIGIT_WIDTH && (
        <text className="bar-figure" x={middle} y={y - 5} textAnchor="middle">
          {figure}
        </text>
      )}
    </>
  );
}

function ColumnButtons({ bars, ...button }: BarsProps) {
  const plot = usePlotArea();
  if (!plot) return null;
  const width = plot.width / bars.length;
  const firstDrawn = bars.findIndex(({ value }) => value > 0);
  return bars.map(
    (bar, at) =>
      bar.value > 0 && (
        <BarButton key={bar.key} {...button} bar={bar} isTabStop={at === firstDrawn}>
          <rect
            className="bar-target"
            x={plot.x + at * width}
            y={1}
            width={width}
            height={plot.y + plot.height}
            rx={3}
          />
        </BarButton>
      ),
  );
}

/**
 * Shows a column for each period. The whole height above a column is clickable, so a low one is as easy to hit as a
 * tall one.
 */
export const TimeColumns = inOwnTask(function TimeColumns(props: BarsProps) {
  const { name, bars } = props;
  return (
    <BarChart {...BAR_CHART} height={HEIGHT} data={bars} margin={MARGIN} barCategoryGap={0} aria-label={name}>
      <CartesianGrid vertical={false} />
      <XAxis dataKey="label" tick={AXIS_TICK} tickLine={false} minTickGap={16} interval="equidistantPreserveStart" />
      <YAxis width={44} tick={AXIS_TICK} allowDecimals={false} axisLine={false} tickLine={false} />
      <ColumnButtons {...props} />
      <Bar dataKey="value" isAnimationActive={false} shape={drawColumn} />
    </BarChart>
  );
}, HEIGHT);

import { CartesianGrid, Legend, Line, LineChart, Tooltip, XAxis, YAxis } from "recharts";
import { AXIS_TICK, DASHES, type Series } from "./bars.ts";
import { inOwnTask } from "./in-own-task.tsx";
import "./bars.css";

const HEIGHT = 260;
const MARGIN = { top: 12, right: 24, bottom: 0, left: 0 };
const TOOLTIP = { background: "var(--bg-raised)", border: "1px solid var(--border)" };

export const TrendLines = inOwnTask(function TrendLines({ name, series }: { name: string; series: readonly Series[] }) {
  const rows = series[0].points.map(({ label }, at) => ({ label, ...series.map(({ points }) => points[at].value) }));
  return (
    <LineChart responsive width="100%" height={HEIGHT} data={rows} margin={MARGIN} aria-label={name}>
      <CartesianGrid vertical={false} />
      <XAxis dataKey="label" tick={AXIS_TICK} tickLine={false} minTickGap={16} interval="equidistantPreserveStart" />
      <YAxis width={44} tick={AXIS_TICK} allowDecimals={false} axisLine={false} tickLine={false} />
      <Tooltip contentStyle={TOOLTIP} isAnimationActive={false} />
      <Legend iconType="plainline" iconSize={32} itemSorter={null} />
      {series.map(({ key, label, color }, index) => (
        <Line
          key={key}
          dataKey={index}
          name={label}
          stroke={color}
          strokeWidth={2}
          strokeDasharray={DASHES[index]}
          dot={false}
          isAnimationActive={false}
        />
      ))}
    </LineChart>
  );
}, HEIGHT);

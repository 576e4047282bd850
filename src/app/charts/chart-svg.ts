// Draws a chart as a standalone SVG file. It is drawn from the data and not copied from the page, which holds only the
// visible bars.

import { formatNumber } from "../../util/format.ts";
import { type BarDatum, DASHES, fitLabel, largestValue, type Series } from "./bars.ts";

export type Drawing = { readonly title: string; readonly subtitle?: string } & (
  | { readonly shape: "rows" | "columns"; readonly bars: readonly BarDatum[] }
  | { readonly shape: "lines"; readonly series: readonly Series[] }
);

interface Palette {
  readonly background: string;
  readonly text: string;
  /** Turns a bar's colour into one that means the same outside the page. */
  resolve(color: string): string;
}

interface Plot {
  readonly width: number;
  readonly height: number;
  readonly elements: readonly string[];
}

const MARGIN = 20;
const TOP = 68;
const CHARACTER = 7.5;

export function chartSvg(drawing: Drawing, palette: Palette): string {
  const { title } = drawing;
  const subtitle = fitLabel(drawing.subtitle ?? "", 140);
  const plot =
    drawing.shape === "lines"
      ? plotLines(drawing.series, palette)
      : (drawing.shape === "rows" ? plotRows : plotColumns)(drawing.bars, palette);
  const width = Math.ceil(Math.max(plot.width, title.length * 9, subtitle.length * CHARACTER) + 2 * MARGIN);
  const height = TOP + plot.height + MARGIN;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"` +
      ` font-family="system-ui, sans-serif" font-size="13" fill="${escapeXml(palette.text)}">`,
    `<title>${escapeXml(title)}</title>`,
    rectangle(0, 0, width, height, palette.background),
    `<text x="${MARGIN}" y="32" font-size="16" font-weight="600">${escapeXml(title)}</text>`,
    `<text x="${MARGIN}" y="52" opacity="0.75">${escapeXml(subtitle)}</text>`,
    `<g transform="translate(${MARGIN} ${TOP})">`,
    ...plot.elements,
    "</g>",
    "</svg>\n",
  ].join("\n");
}

function plotRows(bars: readonly BarDatum[], palette: Palette): Plot {
  const [rowHeight, longestBar, valueRoom] = [24, 440, 70];
  const labels = bars.map((bar) => fitLabel(bar.label, 80));
  const left = labels.reduce((longest, label) => Math.max(longest, label.length), 0) * CHARACTER + 12;
  const scale = longestBar / largestValue(bars);
  const elements = bars.flatMap((bar, row) => {
    const [y, length] = [row * rowHeight, Math.max(1, bar.value * scale)];
    return [
      text(left - 8, y + 16, "end", labels[row]),
      rectangle(left, y + 3, length, rowHeight - 6, palette.resolve(bar.color)),
      text(left + length + 6, y + 16, "start", formatNumber(bar.value)),
    ];
  });
  return { width: left + longestBar + valueRoom, height: bars.length * rowHeight, elements };
}

function plotColumns(bars: readonly BarDatum[], palette: Palette): Plot {
  const [baseline, tallestBar, labelRoom] = [220, 200, 68];
  const largest = largestValue(bars);
  const step = Math.max(bars.length <= 12 ? labelRoom : 0, (String(largest).length + 1) * CHARACTER + 4);
  const labelEvery = Math.ceil(labelRoom / step);
  const elements = bars.flatMap((bar, column) => {
    const [middle, height] = [labelRoom / 2 + column * step, (bar.value / largest) * tallestBar];
    const drawn = [
      rectangle(middle - step * 0.4, baseline - height, step * 0.8, height, palette.resolve(bar.color)),
      text(middle, baseline - height - 5, "middle", formatNumber(bar.value)),
    ];
    const label = text(middle, baseline + 18, "middle", bar.label);
    return [...(bar.value > 0 ? drawn : []), ...(column % labelEvery === 0 ? [label] : [])];
  });
  const width = labelRoom + (bars.length - 1) * step;
  return { width, height: baseline + 22, elements: [...elements, rectangle(0, baseline, width, 0.5, palette.text)] };
}

function plotLines(series: readonly Series[], palette: Palette): Plot {
  const [left, width, baseline, legendRoom] = [40, 620, 260, 220];
  const { points } = series[0];
  const largest = largestValue(series.flatMap((each) => each.points));
  const x = (at: number) => left + (at * width) / Math.max(1, points.length - 1);
  const y = (value: number) => baseline - (value / largest) * (baseline - 10);
  const line = (places: readonly number[][], index: number) =>
    `<polyline points="${places.flat().map(round).join(" ")}" fill="none" stroke-width="2" stroke-dasharray="${DASHES[index]}" stroke="${escapeXml(palette.resolve(series[index].color))}"/>`;
  const legend = left + width + 36;
  const elements = [
    rectangle(left, baseline, width, 0.5, palette.text),
    ...[0, largest].map((value) => text(left - 8, y(value) + 4, "end", formatNumber(value))),
    ...points.flatMap(({ label }, at) =>
      at % Math.ceil(points.length / 8) === 0 ? text(x(at), baseline + 18, "middle", label) : [],
    ),
    ...series.flatMap((each, index) => {
      const course = each.points.map(({ value }, at) => [x(at), y(value)]);
      const sample = [legend, legend + 28].map((across) => [across, 10 + index * 22]);
      const label = text(legend + 34, 14 + index * 22, "start", fitLabel(each.label, 26));
      return [line(course, index), line(sample, index), label];
    }),
  ];
  return { width: legend + legendRoom, height: baseline + 22, elements };
}

const round = (value: number) => Math.round(value * 10) / 10;

function rectangle(x: number, y: number, width: number, height: number, fill: string): string {
  const box = `x="${round(x)}" y="${round(y)}" width="${round(width)}" height="${round(height)}"`;
  return `<rect ${box} fill="${escapeXml(fill)}"/>`;
}

function text(x: number, y: number, anchor: string, content: string): string {
  return `<text x="${round(x)}" y="${round(y)}" text-anchor="${anchor}">${escapeXml(content)}</text>`;
}

/** XML has no way to write most control characters, and one of them makes the whole file unreadable. */
function escapeXml(content: string): string {
  return content.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ").replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`);
}

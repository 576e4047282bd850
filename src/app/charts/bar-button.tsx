import type { KeyboardEvent, ReactNode } from "react";
import { type BarDatum, describeBar, type Unit } from "./bars.ts";

/** The props that all bar charts share. */
export interface BarsProps {
  /** The chart's accessible name. */
  readonly name: string;
  readonly bars: readonly BarDatum[];
  readonly unit: Unit;
  /** The keys of the bars that the view is filtered by. It is undefined in a chart whose bars are not toggles. */
  readonly chosen?: readonly string[];
  onChoose(key: string): void;
}

interface Props extends Pick<BarsProps, "unit" | "chosen" | "onChoose"> {
  readonly bar: BarDatum;
  /** A chart is one tab stop, and the arrow keys move within it. */
  readonly isTabStop: boolean;
  readonly children: ReactNode;
}

/**
 * Makes the area of a bar one button for the pointer and the keyboard. It must not be drawn as the `shape` of a `Bar`.
 * Recharts replaces those elements whenever the chart changes, and a key or click that arrives at that moment is lost.
 */
export function BarButton({ bar, unit, chosen, isTabStop, onChoose, children }: Props) {
  function onKeyDown(event: KeyboardEvent<SVGGElement>) {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const step = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1, Home: -Infinity, End: Infinity }[event.key];
    if (step) moveFocus(event.currentTarget, step);
    else if (event.key === "Enter" || event.key === " ") onChoose(bar.key);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    // biome-ignore lint/a11y/useSemanticElements: SVG has no button element.
    <g
      ref={keepFocus}
      className="bar"
      data-key={bar.key}
      role="button"
      aria-label={describeBar(bar, unit)}
      aria-pressed={chosen?.includes(bar.key)}
      tabIndex={isTabStop ? 0 : -1}
      onClick={() => onChoose(bar.key)}
      onKeyDown={onKeyDown}
    >
      <title>{describeBar(bar, unit)}</title>
      {children}
    </g>
  );
}

const barsIn = (chart: Element | null) => [...(chart?.querySelectorAll<SVGGElement>(".bar") ?? [])];

/** When the focused bar is removed, the focus goes to the same bar in another block of the chart, or else to the first. */
function keepFocus(bar: SVGGElement) {
  return () => {
    if (document.activeElement !== bar) return;
    const chart = bar.closest(".bars");
    const refocus = () => {
      if (document.activeElement !== document.body) return;
      const bars = barsIn(chart);
      (bars.find((other) => other.dataset.key === bar.dataset.key) ?? bars[0])?.focus({ preventScroll: true });
    };
    // The microtask restores the focus before the next key if the new bars exist by then. Otherwise the next frame
    // does.
    queueMicrotask(refocus);
    requestAnimationFrame(refocus);
  };
}

function moveFocus(from: SVGGElement, step: number) {
  const bars = barsIn(from.closest(".bars"));
  bars[Math.max(0, Math.min(bars.length - 1, bars.indexOf(from) + step))]?.focus();
}

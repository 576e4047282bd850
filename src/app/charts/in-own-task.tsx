import { type ComponentType, memo, type ReactNode, useEffect, useState } from "react";
import { flushSync } from "react-dom";

const waiting = new Set<() => void>();
let isScheduled = false;

function schedule(): void {
  if (isScheduled || waiting.size === 0) return;
  isScheduled = true;
  setTimeout(drawNext);
}

function drawNext(): void {
  const [draw] = waiting;
  waiting.delete(draw);
  isScheduled = false;
  schedule();
  if (draw) flushSync(draw);
}

/**
 * Wraps a chart so that it renders in a task of its own, and keeps its last picture until then. Recharts renders
 * without yielding, so several charts in one render would delay a key press. With a `height`, the chart gets a frame
 * that keeps its place in the page until it is drawn.
 */
export function inOwnTask<Props extends object>(Chart: ComponentType<Props>, height?: number) {
  return memo(function InOwnTask(props: Props) {
    const [picture, setPicture] = useState<ReactNode>(null);
    useEffect(() => {
      const draw = () => setPicture(<Chart {...props} />);
      waiting.add(draw);
      schedule();
      return () => void waiting.delete(draw);
    }, [props]);
    if (height === undefined) return picture;
    return (
      <div className="bars" style={{ minHeight: height }}>
        {picture}
      </div>
    );
  });
}

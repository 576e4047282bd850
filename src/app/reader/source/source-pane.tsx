import { defaultRangeExtractor, useVirtualizer } from "@tanstack/react-virtual";
import { type CSSProperties, memo, useEffect, useMemo, useRef, useState } from "react";
import { cutAtHighlights, type Highlight, highlightFrom } from "../../../protocol/types.ts";
import { formatNumber } from "../../../util/format.ts";
import { firstIndex } from "../../../util/lists.ts";
import { Button } from "../../ui/button.tsx";
import { MarkedFragments } from "../marked-fragments.tsx";
import type { Position } from "../use-position.ts";
import { rowsOf, type SourceBlock, toBlocks } from "./source-blocks.ts";
import "./source.css";

/** Browsers cap an element's height, so a huge file is shown in parts of this many blocks. */
const PART_BLOCKS = 2500;
const ROW_HEIGHT = 20;
const USUAL_COLUMNS = 130;

/** `current` is an index in `highlights`. */
interface SourceProps extends Pick<Position, "current" | "line" | "visit"> {
  text: string;
  highlights: readonly Highlight[];
}

export function SourcePane(props: SourceProps) {
  const { text, highlights, current, line, visit } = props;
  const blocks = useMemo(() => toBlocks(text), [text]);
  const atLine = line === null ? -1 : firstIndex(blocks.length, (at) => blocks[at].line + blocks[at].rows > line);
  const target = line !== null || current === null ? atLine : highlightFrom(blocks, highlights[current].start);
  const [turned, setTurned] = useState<{ visit: object; part: number } | null>(null);
  const part = turned?.visit === visit ? turned.part : Math.floor(Math.max(target, 0) / PART_BLOCKS);
  const first = part * PART_BLOCKS;
  const shown = useMemo(() => blocks.slice(first, first + PART_BLOCKS), [blocks, first]);
  const turn = (by: number, label: string) => (
    <Button
      size="small"
      isDisabled={!blocks[first + by * PART_BLOCKS]}
      onPress={() => setTurned({ visit, part: part + by })}
    >
      {label}
    </Button>
  );
  return (
    <>
      {blocks.length > PART_BLOCKS && (
        <div className="wrap source-parts">
          Part {part + 1} of {Math.ceil(blocks.length / PART_BLOCKS)}, from line {formatNumber(shown[0].line)}
          {turn(-1, "Previous part")}
          {turn(1, "Next part")}
        </div>
      )}
      <SourcePart key={part} {...props} blocks={shown} target={target - first} />
    </>
  );
}

function SourcePart({ blocks, target, visit, ...shown }: SourceProps & { blocks: SourceBlock[]; target: number }) {
  const scroller = useRef<HTMLElement>(null);
  const virtualizer = useVirtualizer({
    count: blocks.length,
    getScrollElement: () => scroller.current,
    estimateSize: (index) => {
      const { start, end, rows } = blocks[index];
      return ROW_HEIGHT * Math.max(rows, Math.ceil((end - start) / USUAL_COLUMNS));
    },
    // The blocks around the current match are always drawn, so that it can be scrolled to exactly.
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), target - 1, target, target + 1])]
        .filter((index) => index in blocks)
        .sort((a, b) => a - b),
  });
  const items = virtualizer.getVirtualItems();
  const isDrawn = items.length > 0;

  useEffect(() => {
    const frame = requestAnimationFrame(() =>
      scroller.current
        ?.querySelector(shown.line === null ? "mark[aria-current]" : ".source-row[aria-current]")
        ?.scrollIntoView({ block: "center" }),
    );
    return () => cancelAnimationFrame(frame);
  }, [visit, isDrawn]);

  const digits = String((blocks.at(-1)?.line ?? 0) + (blocks.at(-1)?.rows ?? 0)).length;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls by keyboard.
    <section ref={scroller} className="reader-scroll source" aria-label="Lines" tabIndex={0}>
      <div className="source-lines" style={{ height: virtualizer.getTotalSize(), "--digits": digits } as CSSProperties}>
        {items.map(({ index, start }) => (
          <div key={index} ref={virtualizer.measureElement} data-index={index} style={{ top: start }}>
            <Rows {...shown} block={blocks[index]} />
          </div>
        ))}
      </div>
    </section>
  );
}

const Rows = memo(({ text, block, highlights, current, line }: Omit<SourceProps, "visit"> & { block: SourceBlock }) =>
  rowsOf(text, block).map((row) => (
    <div
      key={row.start}
      className="source-row"
      data-line={row.line}
      aria-current={(line !== null && row.line === line) || undefined}
    >
      <MarkedFragments fragments={cutAtHighlights(text, row, highlights)} current={current} />
    </div>
  )),
);

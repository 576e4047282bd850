import { Download } from "lucide-react";
import { type CsvRow, csvBlob } from "../../util/csv.ts";
import { errorMessage } from "../../util/format.ts";
import { getLibrary } from "../explorer/use-library.ts";
import { getSearchRequest } from "../explorer/use-search-request.ts";
import { describeFilter } from "../facets/labels.ts";
import { libraryName } from "../library/library-address.ts";
import { IconButton } from "../ui/button.tsx";
import { download } from "../ui/download.ts";
import { Menu, MenuItem } from "../ui/menu.tsx";
import { toast } from "../ui/toast.tsx";
import { type Filters, listFilters } from "../view/choices.ts";
import { chartSvg, type Drawing } from "./chart-svg.ts";

const SLIDE = { width: 1920, height: 1080, margin: 48 };
/** A slide shows at most this many rows, since more would be unreadable. */
const MAX_SLIDE_ROWS = 25;

/**
 * Resolves a CSS colour for the current theme. A colour token holds a value for each theme, so an element is needed to
 * tell which applies.
 */
function resolve(color: string): string {
  const probe = document.body.appendChild(document.createElement("span"));
  probe.style.color = color;
  const used = getComputedStyle(probe).color;
  probe.remove();
  return used;
}

/** Describes the collection, the query and the filters, for a chart's subtitle. */
function describeView(filters: Partial<Filters> | undefined): string {
  const request = getSearchRequest();
  const parts = [
    libraryName(getLibrary()),
    request.query.trim() && `“${request.query.trim()}”`,
    ...listFilters(filters ?? request).map(describeFilter),
  ];
  return parts.filter(Boolean).join(" · ");
}

/** Draws a chart as SVG, in the colours of the current theme. */
function toSvg(drawing: Drawing): string {
  return chartSvg(drawing, { background: resolve("var(--bg)"), text: resolve("var(--text)"), resolve });
}

async function toSlide(drawing: Drawing): Promise<Blob> {
  const isCut = drawing.shape === "rows" && drawing.bars.length > MAX_SLIDE_ROWS;
  const shown = isCut
    ? { ...drawing, title: `${drawing.title}, top ${MAX_SLIDE_ROWS}`, bars: drawing.bars.slice(0, MAX_SLIDE_ROWS) }
    : drawing;
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(toSvg(shown))}`;
  await image.decode();
  const { width, height, margin } = SLIDE;
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext("2d");
  if (!context) throw new Error("This browser cannot draw an image.");
  context.fillStyle = resolve("var(--bg)");
  context.fillRect(0, 0, width, height);
  const scale = Math.min((width - 2 * margin) / image.width, (height - 2 * margin) / image.height);
  const [drawnWidth, drawnHeight] = [image.width * scale, image.height * scale];
  context.drawImage(image, (width - drawnWidth) / 2, (height - drawnHeight) / 2, drawnWidth, drawnHeight);
  return canvas.convertToBlob({ type: "image/png" });
}

interface Props {
  /** The chart to save. A description of the view is appended to its subtitle. */
  readonly drawing: Drawing;
  /** The filters that apply to the chart, if those are not all of the view's. */
  readonly filters?: Partial<Filters>;
  csvRows(): CsvRow[];
}

export function SaveMenu({ drawing, filters, csvRows }: Props) {
  const described = (): Drawing => ({
    ...drawing,
    subtitle: [drawing.subtitle, describeView(filters)].filter(Boolean).join(" · "),
  });
  const fileName = drawing.title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-");
  const attempt = (work: () => Promise<unknown>) => () =>
    work().catch((error) => toast(`No image was made. ${errorMessage(error)}`));
  // Safari allows a write to the clipboard only within the click, so the clipboard is given a promise of the image.
  const copy = attempt(async () => {
    await navigator.clipboard.write([new ClipboardItem({ "image/png": toSlide(described()) })]);
    toast("Image copied.");
  });
  return (
    <Menu trigger={<IconButton icon={Download} size="small" label="Save chart" />}>
      <MenuItem onAction={copy}>Copy image</MenuItem>
      <MenuItem
        description="16:9, for a slide"
        onAction={attempt(async () => download(`${fileName}.png`, await toSlide(described())))}
      >
        PNG
      </MenuItem>
      <MenuItem onAction={() => download(`${fileName}.svg`, new Blob([toSvg(described())], { type: "image/svg+xml" }))}>
        SVG
      </MenuItem>
      <MenuItem onAction={() => download(`${fileName}.csv`, csvBlob(csvRows()))}>CSV</MenuItem>
    </Menu>
  );
}

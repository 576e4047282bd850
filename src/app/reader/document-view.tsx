import { TableOfContents } from "lucide-react";
import { type ReactNode, useMemo, useRef, useState } from "react";
import { Tab, TabList, TabPanel, Tabs } from "react-aria-components";
import { addressOfSection, highlightFrom, sectionAtLine } from "../../protocol/types.ts";
import { LineIndex } from "../../util/line-index.ts";
import { LocationMenu } from "../editor/location.tsx";
import { client } from "../explorer/use-library.ts";
import { RealPageLink } from "../published/real-page-link.tsx";
import { IconButton } from "../ui/button.tsx";
import { download } from "../ui/download.ts";
import { Notice } from "../ui/notice.tsx";
import { useMedia } from "../ui/use-media.ts";
import { setView, useViewPart } from "../view/use-view.ts";
import { PANES } from "../view/view.ts";
import { needsTitle } from "./article/article-head.tsx";
import { highlightsIn, toByline } from "./article/byline.ts";
import { DocumentPane } from "./article/document-pane.tsx";
import { useArticle } from "./article/use-article.ts";
import { ConditionNotice, SourceOnlyNotice } from "./match-notices.tsx";
import { MatchStepper } from "./match-stepper.tsx";
import { ReaderBar } from "./reader-bar.tsx";
import { ReferencesPane } from "./references-pane.tsx";
import { SourcePane } from "./source/source-pane.tsx";
import type { OpenDocument } from "./use-open-document.ts";
import { usePosition } from "./use-position.ts";
import { usePaneFocus, useStepKeys } from "./use-reader-keys.ts";
import { useRendering } from "./use-rendering.ts";
import { useAppearance } from "./use-resolved.ts";
import { useShownMatches } from "./use-shown-matches.ts";

/**
 * Shows an open document in the reader's three panes, and keeps them at the same match. `children` are further buttons
 * for the reader's bar.
 */
export function DocumentView({ document, children }: { document: OpenDocument; children: ReactNode }) {
  const { source, highlights } = document;
  const { rendering, failure } = useRendering(document);
  const article = useArticle(rendering);
  const byline = useMemo(() => toByline(document), [document]);
  const addedTitle = article && needsTitle(article, byline) ? byline.title : [];
  const inByline = highlightsIn(...byline.authors, ...byline.keywords, addedTitle);
  const chosenPane = useViewPart("pane");

  const list = useShownMatches(document, chosenPane === "source" ? null : article, inByline);
  const position = usePosition(list);
  const { current, anchor, visit } = position;
  useStepKeys(position.step);
  const match = current === null ? undefined : list.matches[current];
  const currentHighlight =
    match?.range && match.includedPath === null ? highlightFrom(highlights, match.range.start) : null;
  const lines = useMemo(() => new LineIndex(source.text), [source.text]);
  const offset = position.line === null ? (match?.range?.start ?? 0) : 0;
  const sections = useAppearance(source.path, 1)?.sections;
  const anchored = anchor === null ? undefined : sections?.find(({ id }) => id === anchor);
  const line = position.line ?? anchored?.line ?? lines.lineOf(offset);
  const appearance = useAppearance(source.path, line);
  const section = appearance && sectionAtLine(appearance, line);

  // A match that the rendered text cannot show takes the reader to the source, until they ask for the text again.
  const [refusedVisit, refuseVisit] = useState<object | null>(null);
  const isHidden = current !== null && article?.isComplete && match?.range && !list.isShown(current);
  const isDetour = isHidden && chosenPane === "document" && anchor === null && refusedVisit !== visit;
  const pane = (failure !== undefined && chosenPane === "document") || isDetour ? "source" : chosenPane;

  // From 1,000 px the result list stands beside the reader, which leaves no room for the outline until 1,320 px.
  const isWide = useMedia("(900px <= width < 1000px), (min-width: 1320px)");
  const [isOutlineToggled, setOutlineToggled] = useState(false);
  const showsOutline = isWide !== isOutlineToggled;
  const panes = useRef<HTMLDivElement>(null);
  usePaneFocus(panes, pane === "document" && !article ? "nothing" : pane);

  return (
    <Tabs
      className="reader-tabs"
      selectedKey={pane}
      disabledKeys={failure === undefined ? [] : ["document"]}
      onSelectionChange={(key) => {
        if (key === "document") refuseVisit(visit);
        setView({ pane: PANES.find((known) => known === key) }, "replace");
      }}
    >
      <ReaderBar path={source.path} document={document}>
        <div className="wrap reader-tools">
          <TabList aria-label="Show as">
            <Tab id="document">Document</Tab>
            <Tab id="source">Source</Tab>
            <Tab id="references">References</Tab>
          </TabList>
          <MatchStepper count={list.matches.length} position={position} />
        </div>
        <RealPageLink address={appearance && addressOfSection(appearance, section)} />
        <LocationMenu path={source.path} line={line} column={offset - lines.startOf(lines.lineOf(offset)) + 1} />
        <IconButton
          icon={TableOfContents}
          label="Outline"
          aria-expanded={showsOutline}
          isDisabled={pane !== "document" || !article?.headings.length}
          onPress={() => setOutlineToggled(!isOutlineToggled)}
        />
        {children}
      </ReaderBar>
      <div ref={panes} className="reader-panes">
        <TabPanel id="document" className="reader-pane reader-pane-document" shouldForceMount>
          {article ? (
            <DocumentPane
              article={article}
              byline={byline}
              document={document}
              position={position}
              currentHighlight={currentHighlight}
              showsOutline={showsOutline}
              onOutlineUsed={() => isWide || setOutlineToggled(false)}
            />
          ) : (
            <p className="reader-waiting">Rendering…</p>
          )}
          {article && match && match.conditions.length > 0 && <ConditionNotice conditions={match.conditions} />}
        </TabPanel>
        <TabPanel id="source" className="reader-pane reader-pane-source">
          {failure !== undefined && source.isDocument && (
            <Notice tone="warning">
              {source.path} is shown as source only: {failure}.
            </Notice>
          )}
          {!source.isDocument && <OtherFileNotice path={source.path} />}
          {isDetour && <SourceOnlyNotice match={match} />}
          <SourcePane
            text={!source.isDocument && source.text.includes("\0") ? "" : source.text}
            highlights={highlights}
            current={currentHighlight}
            line={match?.includedPath ? line : position.line}
            visit={visit}
          />
        </TabPanel>
        <TabPanel id="references" className="reader-pane">
          <ReferencesPane path={source.path} />
        </TabPanel>
      </div>
    </Tabs>
  );
}

/** Offers to download a file that is not AsciiDoc, such as included code or a linked attachment. */
function OtherFileNotice({ path }: { path: string }) {
  async function save() {
    const file = await client.read("readFile", [path]);
    if (file) download(path.slice(path.lastIndexOf("/") + 1), file);
  }
  const action = { label: "Download", run: save };
  return <Notice actions={[action]}>This file is no AsciiDoc document. A document includes it or links to it.</Notice>;
}

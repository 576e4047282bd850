import { X } from "lucide-react";
import type { PropsWithChildren } from "react";
import { Heading } from "react-aria-components";
import { shownTrail, trailOf } from "../../protocol/types.ts";
import { IconButton } from "../ui/button.tsx";
import { setView } from "../view/use-view.ts";
import type { OpenDocument } from "./use-open-document.ts";
import { useAppearance } from "./use-resolved.ts";

export const closeReader = () => setView({ doc: null });

interface ReaderBarProps extends PropsWithChildren {
  path: string;
  document?: OpenDocument;
}

/** Shows the document's title and breadcrumb trail. `children` are the reader's tools. */
export function ReaderBar({ path, document, children }: ReaderBarProps) {
  const { source, date = null } = document ?? {};
  const title = source?.title ?? path.replace(/^.*\//, "");
  const appearance = useAppearance(path, 1);
  const trail = appearance?.sections[0] ? trailOf(appearance, appearance.sections[0]) : [];
  const above = shownTrail({ trail, path, page: appearance?.page ?? path }, title, date);
  return (
    <div className="reader-bar">
      <div className="reader-title" title={path}>
        <span className="muted truncate">{above.map((step) => `${step} › `)}</span>
        <Heading slot="title" level={2} className="truncate">
          {title}
        </Heading>
      </div>
      {children}
      <IconButton icon={X} label="Close" title="Close (Escape)" onPress={closeReader} />
    </div>
  );
}

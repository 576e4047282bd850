import { memo } from "react";
import { useLibraryPart } from "../explorer/use-library.ts";
import { KeysButton } from "../keys/keys-button.tsx";
import { SITE } from "../library/library-address.ts";
import { LibraryStatus } from "../library/library-status.tsx";
import { SavedSearchesButton } from "../saved-searches/saved-searches-button.tsx";
import { ModePicker } from "../search-box/mode-picker.tsx";
import { SearchBox } from "../search-box/search-box.tsx";
import { SyntaxButton } from "../search-box/syntax-button.tsx";
import { CopyLink } from "../share/copy-link.tsx";
import "./header.css";

export const Header = memo(function Header() {
  const hasDocuments = useLibraryPart((library) => library.documents > 0);
  return (
    <header className="header" data-empty={!hasDocuments || undefined}>
      <h1 className="brand">
        <img src="favicon.svg" alt="" width="26" height="26" />
        <span className="brand-name" title={SITE?.title}>
          {SITE?.title ?? "AsciiDoc Explorer"}
        </span>
      </h1>
      <search className="header-search">
        <SearchBox />
      </search>
      <div className="header-tools">
        <ModePicker />
        <SyntaxButton />
        <div className="needs-documents">
          <SavedSearchesButton />
        </div>
      </div>
      <div className="header-library">
        <LibraryStatus />
        <div className="needs-documents">
          <CopyLink />
        </div>
        <KeysButton />
      </div>
    </header>
  );
});

import { memo } from "react";
import { useLibraryPart } from "../explorer/use-library.ts";
import { libraryName } from "../library/library-address.ts";
import { LibraryStatus } from "../library/library-status.tsx";
import { SearchBox } from "../search-box/search-box.tsx";
import { CopyLink } from "../share/copy-link.tsx";
import { MoreMenu } from "./more-menu.tsx";
import "./header.css";

export const Header = memo(function Header() {
  const hasDocuments = useLibraryPart((library) => library.documents > 0);
  const name = useLibraryPart(libraryName) || "AsciiDoc Explorer";
  return (
    <header className="header">
      <div className="brand">
        <img src="favicon.svg" alt="" width="28" height="28" />
        <h1 className="truncate" title={name}>
          {name}
        </h1>
        <LibraryStatus />
      </div>
      <search>
        <SearchBox />
      </search>
      <div className="line header-tools">
        {hasDocuments && <CopyLink />}
        <MoreMenu />
      </div>
    </header>
  );
});

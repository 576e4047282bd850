// The page's entry is small, so that the main worker starts while the browser is still reading the rest of the page.

import { client } from "../client/page-client.ts";
import { SITE } from "../client/site.ts";

// `SITE` is the collection that was published with this page, if any. It opens unless the URL names another library.
if (SITE && !location.href.includes("library=")) client.open(SITE);

import("./main.tsx");

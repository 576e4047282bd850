// The page's entry is small, so that the main worker starts while the browser is still reading the rest of the page.

import { client } from "../client/page-client.ts";
import { SITE } from "../client/site.ts";

if (SITE && !location.href.includes("library=")) client.open(SITE);

import("./main.tsx");

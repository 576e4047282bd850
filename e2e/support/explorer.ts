import fs from "node:fs";
import { expect, type Page } from "@playwright/test";

const counted = (count: number, noun: string) => new RegExp(`(?<![\\d,])${count.toLocaleString("en-US")} ${noun}`);

/** The page as a user meets it: by its address and by the names that a screen reader gives. */
export class Explorer {
  constructor(
    readonly page: Page,
    readonly url: string,
  ) {}

  get searchBox() {
    const name = { name: "Search", exact: true };
    return this.page.getByRole("combobox", name).or(this.page.getByRole("searchbox", name));
  }

  get libraryStatus() {
    return this.page.getByRole("status", { name: "Library", exact: true });
  }

  get resultsStatus() {
    return this.page.getByRole("status", { name: "Results", exact: true });
  }

  get results() {
    return this.page.getByRole("list", { name: "Results", exact: true });
  }

  /** Loads the page. `address` is a whole link, or a query string such as `?q=spark`. */
  async open(address = "") {
    await this.page.goto(new URL(address, this.url).href);
    await this.searchBox.waitFor();
  }

  /** Drags folders or files from the disk over the page and holds them there. Returns the call that lets go. */
  async drag(paths: string | string[]) {
    const session = await this.page.context().newCDPSession(this.page);
    const { width, height } = this.page.viewportSize();
    const data = { items: [], files: [paths].flat(), dragOperationsMask: 1 };
    const send = (type) => session.send("Input.dispatchDragEvent", { type, x: width / 2, y: height / 2, data });
    await send("dragEnter");
    await send("dragOver");
    return () => send("drop");
  }

  /** Drops folders or files. Given a count, it waits until the library holds that many documents. */
  async drop(paths: string | string[], documents?: number) {
    const release = await this.drag(paths);
    await release();
    if (documents !== undefined) await this.expectDocuments(documents);
  }

  /** Drops a folder and keeps its load waiting, as a write in another tab would. Returns the call that lets it run. */
  async startHeldLoad(path: string) {
    const lock = await this.page.evaluateHandle(
      () =>
        new Promise((held) =>
          navigator.locks.request("adoc-explorer-library", () => new Promise((release) => held({ release }))),
        ),
    );
    await this.drop(path);
    await expect(this.libraryStatus).toContainText("Waiting");
    return () => lock.evaluate(({ release }) => release());
  }

  async expectDocuments(count: number) {
    await expect(this.libraryStatus).toContainText(counted(count, "document"), { timeout: 60_000 });
  }

  async expectResults(count: number) {
    await expect(this.resultsStatus).toContainText(counted(count, "result"));
  }

  /** Moves to a view without a reload, as Back and Forward do, and waits until its search is answered. */
  async go(parameters: string | Record<string, string> | string[][]) {
    await this.page.evaluate((search) => {
      history.pushState(null, "", `?${search}`);
      dispatchEvent(new PopStateEvent("popstate"));
      // The page shows that it is searching from its next task on.
      return new Promise((resolve) => setTimeout(resolve));
    }, new URLSearchParams(parameters).toString());
    await expect(this.page.locator("main[data-searching]")).toHaveCount(0);
  }

  /** Presses Copy link and returns what reached the clipboard. */
  async copyLink() {
    await this.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await this.page.getByRole("button", { name: "Copy link" }).click();
    await this.page.getByText("Link copied").waitFor();
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  /** Picks an item of the header's menu. */
  async openMore(name: string) {
    await this.page.getByRole("button", { name: "More", exact: true }).click();
    await this.page.getByRole("menuitem", { name }).click();
  }

  /** Unfolds a filter. */
  async openFacet(name: string) {
    await this.page.getByRole("button", { name, exact: true, expanded: false }).click();
  }

  /** Picks an item of the first row's menu. */
  async rowAction(name: string | RegExp) {
    await this.results
      .getByRole("button", { name: /^Actions for/ })
      .first()
      .click();
    await this.page.getByRole("menuitem", { name }).click();
  }

  /** Picks an item of the reader's menu. */
  async fileAction(name: string) {
    await this.page.getByRole("button", { name: "File", exact: true }).click();
    await this.page.getByRole("menuitem", { name }).click();
  }

  async openLibraryPanel() {
    await this.libraryStatus.getByRole("button").click();
    return this.page.getByRole("dialog", { name: "Library", exact: true });
  }

  /** Does something that starts a download, and returns the saved file. */
  async download(start: () => Promise<unknown>) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), start()]);
    return { name: download.suggestedFilename(), bytes: fs.readFileSync(await download.path()) };
  }

  /** The JSON export of the current view. */
  async exportJson() {
    await this.page.getByRole("button", { name: "Export", exact: true }).click();
    const { bytes } = await this.download(() => this.page.getByRole("menuitem", { name: /^JSON/ }).click());
    return JSON.parse(bytes.toString("utf8"));
  }

  /** The JSON export for a query and further parameters. */
  async search(q: string, parameters: Record<string, string> = {}) {
    await this.go({ q, ...parameters });
    return this.exportJson();
  }
}

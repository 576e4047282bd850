// Measures the built page as a user meets it.
import { drop } from "./harness.mjs";

const KEY_PAUSE_MILLISECONDS = 60;

/** Time for the small segments of a drop to merge, which the next visit would otherwise do. */
const MERGE_MILLISECONDS = 10_000;

/** Runs in the page before its own scripts, and notes when things happen by the page's clock. */
function watchPage(documents) {
  const seen = {};
  window.seen = seen;
  addEventListener("drop", () => (seen.drop = performance.now()), true);
  // From a key or a change of address to the first frame that is painted after its search has been answered.
  const timeToPaint = async ({ timeStamp }) => {
    const frame = () => new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
    let isAnswered = false;
    while (!isAnswered) {
      const painting = frame();
      await new Promise(requestAnimationFrame);
      isAnswered = !document.querySelector("main[data-searching]");
      await painting;
    }
    return performance.now() - timeStamp;
  };
  for (const type of ["input", "popstate"])
    addEventListener(type, (event) => (window.painted = timeToPaint(event)), true);
  const ready = `${documents.toLocaleString("en-US")} document`;
  new MutationObserver(() => {
    if (!seen.firstHits && document.querySelector('[aria-label="Results"] li, .guide li'))
      seen.firstHits = performance.now();
    const status = seen.ready ? null : document.querySelector('[role="status"][aria-label="Library"]');
    if (status?.textContent.includes(ready)) seen.ready = performance.now();
    if (seen.ready && !seen.checked && !document.querySelector(".library-status progress"))
      seen.checked = performance.now();
  }).observe(document, { childList: true, subtree: true, characterData: true });
}

async function whenSearchable(page) {
  await page.waitForFunction(() => window.seen.checked && window.seen.firstHits, null, { polling: 200 });
  return page.evaluate(() => window.seen);
}

async function openAndDrop(page, url, folder, documents) {
  await page.addInitScript(watchPage, documents);
  await page.goto(url);
  await page.getByRole("combobox", { name: "Search", exact: true }).waitFor();
  // A person needs a moment to fetch a folder.
  await page.waitForTimeout(1000);
  await drop(page, folder);
  return whenSearchable(page);
}

async function timeKeys(page, queries) {
  const times = [];
  await page.locator('[role="combobox"][aria-label="Search"]').focus();
  for (const query of queries) {
    await page.keyboard.press("ControlOrMeta+a");
    for (const key of query) {
      await page.keyboard.type(key);
      times.push(await page.evaluate(() => window.painted));
      await page.waitForTimeout(KEY_PAUSE_MILLISECONDS);
    }
  }
  return times;
}

/** The first search reads every file, and is given apart. */
async function timeExactText(page, texts) {
  const times = [];
  for (const q of texts) {
    const search = (address) => {
      history.pushState(null, "", address);
      dispatchEvent(new PopStateEvent("popstate"));
      return window.painted;
    };
    times.push(await page.evaluate(search, `?${new URLSearchParams({ mode: "text", q })}`));
  }
  return { firstText: times[0], texts: times.slice(1) };
}

/** A drop, a reload, and then searches in the reloaded page. */
export function measureVisit(harness, folder, documents, queries, freeQueries = []) {
  return harness.withPage("product", async (page, url) => {
    const dropped = await openAndDrop(page, url, folder, documents);
    await page.goto(url);
    const reloaded = await whenSearchable(page);
    return {
      all: dropped.ready - dropped.drop,
      checked: dropped.checked - dropped.drop,
      firstHits: dropped.firstHits - dropped.drop,
      reload: reloaded.firstHits,
      freeKeys: await timeKeys(page, freeQueries),
      keys: await timeKeys(page, queries),
      ...(await timeExactText(page, queries)),
    };
  });
}

/** The time of a drop and of a search, and the memory of the page and all its workers after a reload. */
export function measureScale(harness, folder, documents) {
  return harness.withPage("isolatedProduct", async (page, url) => {
    const dropped = await openAndDrop(page, url, folder, documents);
    await page.goto(`${url}?q=the`);
    await whenSearchable(page);
    const status = await page.getByRole("status", { name: "Results", exact: true }).textContent();
    const bytes = await page.evaluate(async () => (await performance.measureUserAgentSpecificMemory()).bytes);
    return { all: dropped.ready - dropped.drop, bytes, hits: Number(/[\d,]+/.exec(status)[0].replaceAll(",", "")) };
  });
}

/** What the main worker holds beyond an empty library: after a drop, and after a reload and the searches. */
export function measureMemory(harness, folder, documents, queries) {
  return harness.withPage("isolatedProduct", async (page, url) => {
    const workerBytes = () =>
      page.evaluate(async () => {
        const { breakdown } = await performance.measureUserAgentSpecificMemory();
        return breakdown.find(({ attribution }) => attribution.some((owner) => owner.url.includes("main-worker")))
          .bytes;
      });
    await page.goto(url);
    await page.waitForTimeout(2000);
    const empty = await workerBytes();
    await openAndDrop(page, url, folder, documents);
    await page.waitForTimeout(MERGE_MILLISECONDS);
    const dropped = (await workerBytes()) - empty;
    await page.goto(url);
    await whenSearchable(page);
    for (const query of queries) {
      await page.locator('[role="combobox"][aria-label="Search"]').fill(query);
      await page.evaluate(() => window.painted);
    }
    // The pages of sources that a burst of reads has cached go after two seconds.
    await page.waitForTimeout(3000);
    return { dropped, searched: (await workerBytes()) - empty };
  });
}

export function measurePlainDrop(harness, folder) {
  return harness.withPage("bench", async (page, url) => {
    await page.goto(url);
    await page.evaluate(() => window.bench.awaitPlainDrop());
    await drop(page, folder);
    return page.evaluate(() => window.plainDrop);
  });
}

export function measurePlainKeys(harness, folder, queries, freeQueries) {
  return harness.withPage("bench", async (page, url) => {
    await page.addInitScript(watchPage, 0);
    await page.goto(url);
    await page.evaluate(() => window.bench.awaitPlainTyping());
    await drop(page, folder);
    await page.evaluate(() => window.plainDrop);
    return { freeKeys: await timeKeys(page, freeQueries), keys: await timeKeys(page, queries) };
  });
}

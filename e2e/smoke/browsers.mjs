// Firefox and WebKit as Debian ships them, over WebDriver. Playwright drives only its own patched builds of these.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import puppeteer from "puppeteer-core";
import { onPath } from "../support/browser.mjs";
import { listen } from "../support/static-server.mjs";

function program(...names) {
  const found = onPath(names);
  if (!found)
    throw new Error(`${names[0]} is not on the PATH. On Debian: apt-get install firefox-esr webkit2gtk-driver xvfb`);
  return found;
}

/** Firefox speaks WebDriver BiDi itself, so it needs no geckodriver. */
async function firefox() {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: program("firefox-esr", "firefox") });
  const page = await browser.newPage();
  await page.setViewport({ width: 1280, height: 800 });
  return {
    open: (url) => page.goto(url),
    reload: () => page.reload(),
    evaluate: (script, ...args) => page.evaluate(script, ...args),
    type: (selector, text) => page.type(selector, text),
    press: (keys) => page.keyboard.type(keys),
    choose: async (selector, file) => (await page.$(selector)).uploadFile(file),
    close: () => browser.close(),
  };
}

/** An automated WebKit has the storage of a private window, which refuses blobs. */
async function webkit() {
  const spare = await listen(() => {});
  await spare.close();
  const args = ["--auto-servernum", program("WebKitWebDriver"), `--port=${new URL(spare.url).port}`];
  // Its own sandbox needs user namespaces, which containers lack. Only our own page is opened.
  const env = { ...process.env, WEBKIT_DISABLE_SANDBOX_THIS_IS_DANGEROUS: "1" };
  const driver = spawn(program("xvfb-run"), args, { env, stdio: "ignore", detached: true });
  const stop = () => {
    process.kill(-driver.pid);
    return once(driver, "exit");
  };

  async function send(path, body, method = "POST") {
    const response = await fetch(spare.url + path, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  }

  let session;
  for (let attempt = 1; !session; attempt++) {
    session = await send("session", { capabilities: {} }).catch(async (error) => {
      if (attempt < 100) return sleep(200);
      await stop();
      throw error;
    });
  }
  const command = (path, body = {}) => send(`session/${session.sessionId}/${path}`, body);
  async function sendKeys(selector, text) {
    const [id] = Object.values(await command("element", { using: "css selector", value: selector }));
    await command(`element/${id}/value`, { text });
  }
  return {
    open: (url) => command("url", { url }),
    reload: () => command("refresh"),
    evaluate: (script, ...args) => command("execute/sync", { script: `return (${script})(...arguments)`, args }),
    type: sendKeys,
    press(keys) {
      const actions = [...keys].flatMap((value) => ["keyDown", "keyUp"].map((type) => ({ type, value })));
      return command("actions", { actions: [{ type: "key", id: "keyboard", actions }] });
    },
    choose: sendKeys,
    close: () => send(`session/${session.sessionId}`, undefined, "DELETE").finally(stop),
  };
}

export const BROWSERS = { Firefox: firefox, WebKit: webkit };

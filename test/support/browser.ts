import { chromium, type Browser, type BrowserContextOptions, type Page } from "playwright-core";
import { afterAll, beforeEach, describe, it, onTestFinished } from "vitest";
import { findProgram } from "./programs.ts";

const NAMES = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];
const HOW_TO_INSTALL =
  "needs Chromium: install it (on Debian, apt install chromium-headless-shell) or set CHROMIUM_PATH";

/** Node-RED fills its list of help pages 30 at a time, and throws if it rebuilds that list meanwhile. No code of ours is in the stack. */
const HELP_TREE_RACE =
  /^cannot call methods on editableList prior to initialization; attempted to call method 'addItem'/;

export interface OpenPage {
  readonly page: Page;
  /** Uncaught exceptions and console errors so far. A breach of the page's Content-Security-Policy is one. */
  readonly errors: readonly string[];
  /** Every address asked for so far, apart from the page's own. */
  readonly requests: readonly string[];
}

/** Loads a page in a fresh profile, which closes when the test ends or, if opened before the tests, with the suite. */
export type Open = (url: string, options?: BrowserContextOptions) => Promise<OpenPage>;

export const findChromium = (): string | undefined => process.env.CHROMIUM_PATH || NAMES.map(findProgram).find(Boolean);

/** A `describe` whose tests share one headless Chromium. Without one, it skips and says what to install. */
export function describeInBrowser(name: string, tests: (open: Open) => void): void {
  const executablePath = findChromium();
  describe(name, () => {
    if (!executablePath) {
      console.warn(`Skipping "${name}", which ${HOW_TO_INSTALL}.`);
      it.skip(HOW_TO_INSTALL);
      return;
    }
    let isInTest = false;
    beforeEach(() => {
      isInTest = true;
    });
    let browser: Promise<Browser> | undefined;
    afterAll(async () => (await browser)?.close(), 60_000);

    tests(async (url, options) => {
      browser ??= chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
      const context = await (await browser).newContext({ viewport: { width: 1440, height: 900 }, ...options });
      if (isInTest) onTestFinished(() => context.close(), 60_000);
      // Nothing leaves the machine. Node-RED's palette manager asks for its catalogue, and gets an empty one.
      await context.route(/^https?:\/\/(?!127\.0\.0\.1[:/])/, (route) =>
        route.fulfill({ json: { modules: [] }, headers: { "access-control-allow-origin": "*" } }),
      );
      const page = await context.newPage();
      page.setDefaultTimeout(20_000);
      const errors: string[] = [];
      const requests: string[] = [];
      page.on("pageerror", (error) => HELP_TREE_RACE.test(error.message) || errors.push(error.stack ?? error.message));
      page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
      page.on("request", (request) => request.url() !== new URL(url).href && requests.push(request.url()));
      await page.goto(url);
      return { page, errors, requests };
    });
  });
}

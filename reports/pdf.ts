import type { Browser, Page } from "puppeteer-core";
import { candidates, launch, NoBrowserError, type Candidate } from "./browser/launch";

export { NoBrowserError };

export type Paper = "a4" | "letter";

export interface PrinterOptions {
  /** Default: A4. */
  paper?: Paper;
  /** The browsers to try, in order. Default: the setting, those installed, the bundled one. */
  browsers?: Candidate[];
  /** How long one page may take before the browser counts as hung. */
  timeoutMs?: number;
}

const TIMEOUT_MS = 60_000;
/** A tab keeps about 0.5 MB of each report that it has shown, until it is closed. */
const PRINTS_PER_TAB = 50;

interface Session {
  browser: Browser;
  page: Page;
  /** How many reports `page` has shown. */
  prints: number;
}

/** Prints a batch in one browser, which runs no script and makes no request. */
export class PdfPrinter {
  private queue: Promise<unknown> = Promise.resolve();
  private closed = false;

  private constructor(
    private readonly candidate: Candidate,
    private session: Session | undefined,
    private readonly options: PrinterOptions,
    /** The browsers that were tried first, each with why it did not start. */
    readonly passedOver: string[],
  ) {}

  /** Starts the first browser that works, or throws `NoBrowserError`. */
  static async open(options: PrinterOptions = {}): Promise<PdfPrinter> {
    const failures: string[] = [];
    for (const candidate of options.browsers ?? candidates()) {
      try {
        return new PdfPrinter(
          candidate,
          await startSession(candidate, options.timeoutMs),
          options,
          failures,
        );
      } catch (error) {
        failures.push(`${candidate.name}: ${gist(error)}`);
      }
    }
    throw new NoBrowserError(failures);
  }

  /** For the user: the browser that RACELAB_BROWSER names is not the one that prints. */
  get warning(): string | undefined {
    const setting = this.options.browsers ? undefined : process.env.RACELAB_BROWSER;
    const { name, isBundled } = this.candidate;
    if (!setting || name === setting || (setting === "bundled" && isBundled)) return undefined;
    const why = this.passedOver[0] ?? "there is no bundled browser for this system";
    return `RACELAB_BROWSER was passed over (${why}), so ${name} prints the PDFs.`;
  }

  /** Calls may overlap: they take turns. A crashed or hung browser is restarted, once for each. */
  print(html: string): Promise<Uint8Array> {
    if (this.closed) return Promise.reject(new Error("The PDF printer is closed."));
    const printed = this.queue.then(() => this.attempt(html).catch(() => this.attempt(html)));
    this.queue = printed.catch(() => undefined);
    return printed;
  }

  /** Finishes what was asked for, and ends the browser. */
  async close(): Promise<void> {
    this.closed = true;
    await this.queue;
    await this.endSession();
  }

  private async attempt(html: string): Promise<Uint8Array> {
    const { paper = "a4", timeoutMs = TIMEOUT_MS } = this.options;
    this.session ??= await startSession(this.candidate, timeoutMs);
    try {
      return await within(timeoutMs, render(this.session, html, paper));
    } catch (error) {
      this.session.browser.process()?.kill("SIGKILL");
      await this.endSession();
      throw error;
    }
  }

  private async endSession(): Promise<void> {
    const browser = this.session?.browser;
    this.session = undefined;
    if (browser)
      await within(10_000, browser.close()).catch(() => browser.process()?.kill("SIGKILL"));
  }
}

async function startSession(candidate: Candidate, timeoutMs = TIMEOUT_MS): Promise<Session> {
  const browser = await launch(candidate);
  try {
    const first = browser.pages().then(async ([page]) => seal(page ?? (await browser.newPage())));
    return { browser, page: await within(timeoutMs, first), prints: 0 };
  } catch (error) {
    // A browser that hangs would not close either.
    browser.process()?.kill("SIGKILL");
    await within(10_000, browser.close()).catch(() => undefined);
    throw error;
  }
}

async function seal(page: Page): Promise<Page> {
  await page.setJavaScriptEnabled(false);
  await page.setOfflineMode(true);
  await page.setRequestInterception(true);
  page.on("request", (request) => {
    const handled = request.url().startsWith("data:") ? request.continue() : request.abort();
    handled.catch(() => undefined);
  });
  // Laying the page out for the screen first would be wasted.
  await page.emulateMediaType("print");
  return page;
}

async function replaceTab(session: Session): Promise<void> {
  const used = session.page;
  session.page = await seal(await session.browser.newPage());
  session.prints = 0;
  await used.close();
}

async function render(session: Session, html: string, format: Paper): Promise<Uint8Array> {
  if (session.prints === PRINTS_PER_TAB) await replaceTab(session);
  session.prints++;
  const { page } = session;
  await page.setContent(html, { timeout: 0 });
  return page.pdf({ format, printBackground: true, outline: true, tagged: true, timeout: 0 });
}

function within<T>(milliseconds: number, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const message = `The browser did not answer within ${milliseconds / 1000} s.`;
    const timer = setTimeout(() => reject(new Error(message)), milliseconds);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** The line of a launch error that says most: a missing library, or else the first. */
function gist(error: unknown): string {
  const lines = (error instanceof Error ? error.message : String(error)).trim().split("\n");
  return (lines.find((line) => line.includes("shared libraries")) ?? lines[0]).trim();
}

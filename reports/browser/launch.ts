import type { Browser, LaunchOptions } from "puppeteer-core";
import { bundledBrowser, bundledBrowserFits } from "./bundled";
import { installedBrowsers } from "./installed";

export interface Candidate {
  name: string;
  isBundled?: boolean;
  options(): Promise<LaunchOptions>;
}

const ARGUMENTS = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--no-first-run",
  "--no-pings",
  "--font-render-hinting=none",
  // No name resolves, so the browser's own services cannot reach out either.
  "--host-resolver-rules=MAP * ~NOTFOUND",
  "--no-proxy-server",
];

export class NoBrowserError extends Error {
  override readonly name = "NoBrowserError";

  constructor(failures: string[] = []) {
    super(
      [
        "No browser could be started to print the PDFs.",
        ...failures.map((failure) => `  ${failure}`),
        "Install Google Chrome or Chromium (on Debian: sudo apt install chromium), " +
          "or set RACELAB_BROWSER to the path of its program.",
      ].join("\n"),
    );
  }
}

export function programAt(path: string): Candidate {
  return { name: path, options: async () => ({ executablePath: path, headless: true }) };
}

export function bundledCandidates(): Candidate[] {
  if (!bundledBrowserFits()) return [];
  return [false, true].map((ownLibraries) => ({
    name: `the bundled Chromium${ownLibraries ? ", with its own libraries" : ""}`,
    isBundled: true,
    options: () => bundledBrowser({ ownLibraries }),
  }));
}

/** The setting, then what is installed, then the browser that comes with the package. */
export function candidates(setting = process.env.RACELAB_BROWSER): Candidate[] {
  const installed = installedBrowsers().map(programAt);
  if (setting === "bundled") return [...bundledCandidates(), ...installed];
  return [...(setting ? [programAt(setting)] : []), ...installed, ...bundledCandidates()];
}

export async function launch(candidate: Candidate): Promise<Browser> {
  // Loaded here, as it takes longer than everything that a command without PDFs needs.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const puppeteer = require("puppeteer-core") as typeof import("puppeteer-core");
  const options = await candidate.options();
  const start = (...more: string[]): Promise<Browser> =>
    // Over a pipe it opens no port, and ends when this process does, even if that is killed.
    puppeteer.launch({ ...options, pipe: true, args: [...ARGUMENTS, ...more] });
  // Chromium's sandbox refuses root, and cannot start in most containers. Pages here run no script.
  if (process.getuid?.() === 0) return start("--no-sandbox");
  return start().catch((error: unknown) => {
    if (!/sandbox|namespace/i.test(String(error))) throw error;
    return start("--no-sandbox");
  });
}

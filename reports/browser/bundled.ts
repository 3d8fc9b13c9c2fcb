import { createReadStream, createWriteStream, existsSync } from "node:fs";
import { mkdir, mkdtemp, rename, rm, stat, writeFile } from "node:fs/promises";
import { homedir, tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { createBrotliDecompress } from "node:zlib";
import type { LaunchOptions } from "puppeteer-core";
import { extract } from "tar-fs";

/** Relative to the file, so that the folder can be moved. With no font at all, PDFs have no text. */
const FONT_CONFIG = `<?xml version="1.0"?>
<fontconfig>
  <dir prefix="relative">fonts</dir>
  <dir>/usr/share/fonts</dir>
  <dir>/usr/local/share/fonts</dir>
  <dir prefix="xdg">fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>
`;

export function bundledBrowserFits(): boolean {
  return process.platform === "linux" && process.arch === "x64";
}

/**
 * The Chromium of `@sparticuz/chromium`. The package's own loader is not used: it runs whatever it
 * finds at a fixed path in the shared temporary folder, and leaves out the libraries and fonts.
 */
export async function bundledBrowser({
  ownLibraries,
}: {
  ownLibraries: boolean;
}): Promise<LaunchOptions> {
  const folder = await unpacked();
  const env: NodeJS.ProcessEnv = { ...process.env, FONTCONFIG_FILE: join(folder, "fonts.conf") };
  if (ownLibraries)
    env.LD_LIBRARY_PATH = [join(folder, "lib"), env.LD_LIBRARY_PATH].filter(Boolean).join(":");
  return { executablePath: join(folder, "chromium"), headless: "shell", env };
}

async function unpacked(): Promise<string> {
  const archives = join(dirname(require.resolve("@sparticuz/chromium")), "..", "..", "bin");
  const { size } = await stat(join(archives, "chromium.br"));
  const cache = await privateCache();
  const folder = join(cache, `chromium-${size}`);
  if (existsSync(folder)) return folder;

  // The folder gets its name only when it is whole, so two runs at once, or a killed one, do no harm.
  const draft = await mkdtemp(join(cache, "unpacking-"));
  try {
    const inflate = (name: string, to: NodeJS.WritableStream): Promise<void> =>
      pipeline(
        createReadStream(join(archives, name)),
        createBrotliDecompress({ chunkSize: 1 << 20 }),
        to,
      );
    await inflate("chromium.br", createWriteStream(join(draft, "chromium"), { mode: 0o700 }));
    for (const name of ["al2023", "fonts", "swiftshader"]) {
      await inflate(`${name}.tar.br`, extract(draft, { chown: false } as object));
    }
    await writeFile(join(draft, "fonts.conf"), FONT_CONFIG);
    await rename(draft, folder).catch((error: unknown) => {
      if (!existsSync(folder)) throw error;
    });
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
  return folder;
}

/** A folder that no other user can write to: in the home folder if that works, else a temporary one. */
async function privateCache(): Promise<string> {
  const user = process.getuid?.();
  const places = [
    join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "racelab"),
    join(tmpdir(), `racelab-${user}`),
  ];
  for (const place of places) {
    const found = await mkdir(place, { recursive: true, mode: 0o700 })
      .then(() => stat(place))
      .catch(() => undefined);
    if (found && found.uid === user && (found.mode & 0o022) === 0) return place;
  }
  throw new Error(
    `it cannot be unpacked, as neither ${places.join(" nor ")} is yours alone to write to`,
  );
}

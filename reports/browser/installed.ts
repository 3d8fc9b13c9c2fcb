import { existsSync } from "node:fs";
import { posix, win32 } from "node:path";

const COMMANDS = [
  "chromium",
  "chromium-browser",
  "google-chrome-stable",
  "google-chrome",
  "microsoft-edge",
];
const LINUX_FOLDERS = ["/usr/bin", "/usr/local/bin"];
const MAC_APPLICATIONS = ["Google Chrome", "Chromium", "Microsoft Edge"];
const WINDOWS_PROGRAMS = [
  "Google\\Chrome\\Application\\chrome.exe",
  "Chromium\\Application\\chrome.exe",
  "Microsoft\\Edge\\Application\\msedge.exe",
];

/** Where Chrome and its kin are usually installed, best first. */
export function usualPlaces(platform: NodeJS.Platform, env: NodeJS.ProcessEnv): string[] {
  if (platform === "win32") {
    const roots = [env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA];
    return WINDOWS_PROGRAMS.flatMap((program) =>
      roots.flatMap((root) => (root ? win32.join(root, program) : [])),
    );
  }
  const folders = [...(env.PATH ?? "").split(":"), ...LINUX_FOLDERS].filter((folder) =>
    posix.isAbsolute(folder),
  );
  const commands = COMMANDS.flatMap((name) => folders.map((folder) => posix.join(folder, name)));
  if (platform !== "darwin")
    return [...commands, "/opt/google/chrome/chrome", "/snap/bin/chromium"];
  const roots = ["/Applications", ...(env.HOME ? [posix.join(env.HOME, "Applications")] : [])];
  const applications = MAC_APPLICATIONS.flatMap((name) =>
    roots.map((root) => `${root}/${name}.app/Contents/MacOS/${name}`),
  );
  return [...applications, ...commands];
}

export function installedBrowsers(): string[] {
  return [...new Set(usualPlaces(process.platform, process.env))].filter((path) =>
    existsSync(path),
  );
}

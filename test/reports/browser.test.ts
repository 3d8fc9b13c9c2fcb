import { usualPlaces } from "../../reports/browser/installed";
import { candidates, programAt } from "../../reports/browser/launch";
import { NoBrowserError, PdfPrinter } from "../../reports/pdf";

test("the setting is tried first", () => {
  expect(candidates("/opt/my browser")[0].name).toBe("/opt/my browser");
});

test.each([
  ["linux", { PATH: "/home/me/bin" }, "/home/me/bin/google-chrome"],
  ["darwin", { HOME: "/Users/me" }, "/Users/me/Applications/Chromium.app/Contents/MacOS/Chromium"],
  ["win32", { LOCALAPPDATA: "C:\\Local" }, "C:\\Local\\Google\\Chrome\\Application\\chrome.exe"],
] as const)("browsers are looked for where %s keeps them", (platform, env, path) => {
  expect(usualPlaces(platform, env)).toContain(path);
});

test("the working folder, which may hold submissions, is never searched", () => {
  const places = usualPlaces("linux", { PATH: ".::bin" });
  expect(places.filter((path) => !path.startsWith("/"))).toEqual([]);
});

test("with no browser that starts, the error says what was tried and what to install", async () => {
  const browsers = [programAt("/no/such/chrome"), programAt(process.execPath)];
  const error = await PdfPrinter.open({ browsers }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(NoBrowserError);
  for (const part of [
    "/no/such/chrome",
    process.execPath,
    "apt install chromium",
    "RACELAB_BROWSER",
  ]) {
    expect(error.message).toContain(part);
  }
});

// Makes failing-trace.png from a real check of a real mistake: npm run docs:picture
const path = require("node:path");
const { runJob } = require("../../dist/checker");
const { loadKnownAnswers } = require("../../dist/exercises/known-answers");
const { loadExercises } = require("../../dist/exercises/load");
const { candidates, launch } = require("../../dist/reports/browser/launch");
const { verdictToHtml } = require("../../dist/reports/notebook");
const { fontsFor } = require("../../dist/reports/html/fonts");

function failingTrace() {
  const exercise = loadExercises().find(({ id }) => id === "isr-counter");
  const { scenario, options } = exercise.checks.find(({ id }) => id === "interrupt");
  const mistake = loadKnownAnswers(exercise).find(({ name }) => name.includes("bare-increment"));
  const source = { text: mistake.text.replace(/^(\/\/.*\n|\n)+/, "") };
  const host = { evaluate: (code) => (0, eval)(`"use strict";${code}`) };
  return verdictToHtml(runJob({ source, scenario, options }, host), source);
}

async function main() {
  const style = `${fontsFor("").rules}
    body { margin: 0; padding: 10px 22px; width: 800px; font-size: 16px; color: #1a1d22; background: #fff; }
    .rl-widget, .rl-replay, .racelab > p:first-of-type { display: none; }`;
  const html = `<!doctype html><style>${style}</style>${failingTrace()}`;
  const browser = await launch(candidates()[0]);
  try {
    const page = await browser.newPage();
    await page.setViewport({ width: 900, height: 900, deviceScaleFactor: 2 });
    await page.setContent(html);
    const body = await page.$("body");
    await body.screenshot({ path: path.join(__dirname, "failing-trace.png") });
  } finally {
    await browser.close();
  }
}

main();

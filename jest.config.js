const shared = {
  // Dolos comes only as an ES module, which jest cannot load as it is.
  transform: { "\\.ts$|dolos-core.+\\.js$": ["@swc/jest", { jsc: { target: "es2022" } }] },
  transformIgnorePatterns: ["/node_modules/(?!@dodona/)"],
  // Reaching a global through jest's sandbox is many times slower than Node's own.
  sandboxInjectedGlobals: [
    "Math",
    "Object",
    "Array",
    "Reflect",
    "Map",
    "Set",
    "Infinity",
    "BigInt",
  ],
  modulePathIgnorePatterns: ["<rootDir>/dist/"],
};

/** These run whole commands and sandboxes. They need only Node, but would make `npm test` long. */
const endToEnd = [
  "cli/",
  "batch/",
  "collect/release",
  "grader/containment",
  "grader/sandbox",
  "grader/unsupported",
].map((start) => `<rootDir>/test/${start}`);

module.exports = {
  // Nothing here is timed: the limit only stops a test that hangs.
  testTimeout: 300_000,
  maxWorkers: 2,
  projects: [
    {
      ...shared,
      displayName: "unit",
      testMatch: ["<rootDir>/test/**/*.test.ts"],
      testPathIgnorePatterns: ["<rootDir>/test/system/", "<rootDir>/test/long/", ...endToEnd],
    },
    { ...shared, displayName: "commands", testMatch: endToEnd.map((start) => `${start}*.test.ts`) },
    { ...shared, displayName: "system", testMatch: ["<rootDir>/test/system/**/*.test.ts"] },
    { ...shared, displayName: "long", testMatch: ["<rootDir>/test/long/*.test.ts"] },
  ],
};

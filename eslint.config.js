const js = require("@eslint/js");
const ts = require("typescript-eslint");

/** Which folders each folder may import. Types may come from `typesOnly` too. */
const layers = {
  kernel: { uses: [] },
  checker: { uses: ["kernel"] },
  exercises: { uses: ["kernel", "checker"] },
  grader: { uses: ["kernel", "checker", "exercises"] },
  reports: { uses: [], typesOnly: ["checker", "grader"] },
  notebooks: { uses: ["kernel", "checker", "exercises", "grader", "reports"] },
};

const oneWayImports = Object.entries(layers).map(([folder, { uses, typesOnly = [] }]) => ({
  files: [`${folder}/**/*.ts`],
  rules: {
    "@typescript-eslint/no-restricted-imports": [
      "error",
      {
        patterns: [...Object.keys(layers), "cli"]
          .filter((other) => other !== folder && !uses.includes(other))
          .map((other) => ({
            regex: `^(\\.\\./)+${other}(/|$)`,
            allowTypeImports: typesOnly.includes(other),
            message: `${folder}/ may not import ${other}/.`,
          })),
      },
    ],
  },
}));

module.exports = ts.config(
  { ignores: ["dist/", "out/"] },
  js.configs.recommended,
  ...ts.configs.recommended,
  {
    files: ["**/*.ts"],
    ignores: ["test/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    files: ["**/*.js"],
    languageOptions: {
      sourceType: "commonjs",
      globals: { process: "readonly", console: "readonly", __dirname: "readonly" },
    },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  {
    // A starter is a notebook cell with its bodies left empty.
    files: ["{exercises,examples,test/exercises/released}/*/starter.ts"],
    rules: { "@typescript-eslint/no-unused-vars": "off" },
  },
  ...oneWayImports,
);

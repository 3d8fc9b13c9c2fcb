import { spawnSync } from "node:child_process";
import path from "node:path";
import { folderWith, root } from "../grader/support";

test("doctor says what is missing, and how to get it", () => {
  const home = folderWith({
    "kernels/racelab/kernel.json": JSON.stringify({ argv: [process.execPath, "moved/main.js"] }),
  });
  const { status, stdout } = spawnSync(
    process.execPath,
    [path.join(root, "dist/cli/main.js"), "doctor", "--queue", "localhost"],
    { cwd: home, env: { ...process.env, PATH: home, JUPYTER_DATA_DIR: home }, encoding: "utf8" },
  );
  expect(stdout).toMatch(/^ok +The checker's sandbox/m);
  expect(stdout).toMatch(/^MISSING +Jupyter, needed for notebooks\n.*\n +pipx install/m);
  expect(stdout).toMatch(/moved\/main.js, which is no longer there. Run `racelab lab --no-start`/);
  expect(stdout).toMatch(/^MISSING +Redis.*\n.*must look like redis:/m);
  expect(status).toBe(1);
});

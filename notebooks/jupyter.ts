import { spawn, spawnSync } from "node:child_process";
import path from "node:path";

export interface Jupyter {
  name: string;
  command: string;
  args: string[];
}

export const HOW_TO_INSTALL = `Neither JupyterLab nor Jupyter Notebook was found. Install one, in one of these ways:
  pipx install jupyterlab
  python3 -m pip install --user jupyterlab
  conda install -c conda-forge jupyterlab
  sudo apt install jupyter-notebook      (Debian, Ubuntu)
  brew install jupyterlab                (macOS)
Then run \`racelab lab\` again.`;

const FRONT_ENDS = [
  { name: "JupyterLab", program: "jupyter-lab", pythonModule: "jupyterlab" },
  { name: "Jupyter Notebook", program: "jupyter-notebook", pythonModule: "notebook" },
];

/** JupyterLab if there is one, else Notebook. */
export function findJupyter(): Jupyter | undefined {
  const pythons = process.platform === "win32" ? ["py", "python"] : ["python3", "python"];
  // pip often puts its programs in a folder that is not on the PATH, so Python is asked too.
  const candidates = FRONT_ENDS.flatMap(({ name, program, pythonModule }) => [
    { name, command: program, args: [] },
    ...pythons.map((command) => ({ name, command, args: ["-m", pythonModule] })),
  ]);
  return candidates.find(
    ({ command, args }) =>
      spawnSync(command, [...args, "--version"], { stdio: "ignore" }).status === 0,
  );
}

/** Runs Jupyter in this terminal until it stops, and gives its exit status. */
export function runJupyter(
  jupyter: Jupyter,
  options: { folder: string; dataFolder: string; args: string[] },
): Promise<number> {
  // Some Pythons keep their data elsewhere, and would not find the kernel by themselves.
  const searchPath = [options.dataFolder, process.env.JUPYTER_PATH].filter(Boolean);
  const child = spawn(jupyter.command, [...jupyter.args, options.folder, ...options.args], {
    stdio: "inherit",
    env: { ...process.env, JUPYTER_PATH: searchPath.join(path.delimiter) },
  });
  // Ctrl-C reaches Jupyter from the terminal. It asks before it stops, so we must outlive it.
  const stay = (): void => undefined;
  const terminate = (): void => void child.kill("SIGTERM");
  process.on("SIGINT", stay).on("SIGTERM", terminate);
  return new Promise<number>((resolve, reject) => {
    child.on("error", reject).on("exit", (status) => resolve(status ?? 1));
  }).finally(() => process.off("SIGINT", stay).off("SIGTERM", terminate));
}

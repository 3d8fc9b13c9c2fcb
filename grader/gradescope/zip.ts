import { zipSync, type ZipOptions } from "fflate";
import { mayReplaceZip } from "../intake/zip";
import { formatSettings, SETTINGS_FILE, type Settings } from "./settings";

const SETUP = `#!/usr/bin/env bash
# Gradescope runs this once, as root, when it builds the image.
set -euo pipefail
cd "$(dirname "$0")"

if ! command -v npm >/dev/null; then
  apt-get update
  DEBIAN_FRONTEND=noninteractive apt-get install --yes --no-install-recommends nodejs npm
fi

mkdir -p runtime
echo '{ "private": true }' >runtime/package.json
packages=("$PWD/racelab.tgz")
if node -e 'const [major, minor] = process.versions.node.split("."); process.exit(major * 1000 + +minor < 20019 ? 1 : 0)'; then
  node=$(node -p process.execPath)
else
  # The image's own Node is too old.
  newer="node-linux-$(node -p process.arch)"
  packages+=("$newer@22")
  node="$PWD/runtime/node_modules/$newer/bin/node"
fi
(cd runtime && npm install --ignore-scripts --no-audit --no-fund "\${packages[@]}")
ln -sf "$node" runtime/node
runtime/node runtime/node_modules/racelab/dist/cli/main.js --version
`;

const RUN = `#!/usr/bin/env bash
# Gradescope copies this to /autograder, beside source/, submission/ and results/.
set -euo pipefail
cd "$(dirname "$0")"
exec source/runtime/node --max-old-space-size=256 --max-semi-space-size=4 \\
  source/runtime/node_modules/racelab/dist/cli/gradescope-run.js
`;

const UNIX = 3;
const EXECUTABLE: ZipOptions = { os: UNIX, attrs: 0o100755 * 2 ** 16 };

/** `runtime` is racelab as an npm package. The same inputs give the same bytes. */
export function autograderZip(settings: Settings, runtime: Uint8Array): Uint8Array {
  return zipSync(
    {
      "setup.sh": [Buffer.from(SETUP), EXECUTABLE],
      run_autograder: [Buffer.from(RUN), EXECUTABLE],
      [SETTINGS_FILE]: Buffer.from(formatSettings(settings)),
      "racelab.tgz": [runtime, { level: 0 }],
    },
    { mtime: new Date(2000, 0, 1) },
  );
}

export function mayReplace(file: string): Promise<boolean> {
  return mayReplaceZip(file, (name) => name === SETTINGS_FILE);
}

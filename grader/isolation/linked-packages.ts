// Lets `require` find packages behind symbolic links, as pnpm lays them out. Node's loader reads each
// link on the way, and leave to read a linked node_modules would open all that lies in it. The
// native call needs leave only for the file itself, which the launcher has given.
import fs from "node:fs";

const { realpathSync } = fs;

function realPath(file: fs.PathLike, options?: fs.EncodingOption): string {
  try {
    return realpathSync(file, options);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_ACCESS_DENIED") throw error;
    return realpathSync.native(file);
  }
}

Object.assign(fs, { realpathSync: Object.assign(realPath, { native: realpathSync.native }) });

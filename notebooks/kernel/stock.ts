// Lets check() work on tslab's own kernel, by hooking the copy of tslab that is running.
import path from "node:path";
import { currentSession, setSession } from "../session";
import type { CellRun, Session } from "../session";
import { blankExports } from "./rewrite";
import { createSession, loadTslab, sendWithoutWaiting } from "./tslab";
import type { Tslab } from "./tslab";

/** Does nothing outside tslab. It sees only the cells that start after this call. */
export function attachToStockKernel(): void {
  if (currentSession()) return;
  const suffix = path.join("tslab", "dist", "jupyter.js");
  // A global tslab hands over to a local one, so two may be loaded. One of them has run a cell.
  const running = Object.keys(require.cache).find(
    (file) => file.endsWith(suffix) && require.cache[file]?.exports.lastWriteDisplayData,
  );
  if (running === undefined) return;
  try {
    const tslab = loadTslab(running);
    const session = createSession(tslab, "tslab");
    recordCells(tslab, session);
    mendServer(tslab, session);
    setSession(session);
  } catch {
    // A tslab that is built differently. The import must succeed; check() says how to switch.
  }
}

function recordCells(tslab: Tslab, session: Session): void {
  const handler = tslab.jupyter.JupyterHandlerImpl.prototype;
  const execute = handler.handleExecuteImpl;
  if (typeof execute !== "function") throw new TypeError("tslab has no handleExecuteImpl");

  handler.handleExecuteImpl = async function (request, writeStream, writeDisplay) {
    const run: CellRun = { source: request.code, count: this.execCount + 1, typeErrors: [] };
    session.runs.push(run);
    const isModule = tslab.getCodeMetadata(request.code).module !== undefined;
    const code = isModule ? request.code : blankExports(tslab.ts, request.code);
    const printed: string[] = [];
    const watchStream = (name: string, text: string): void => {
      if (name === "stderr") printed.push(text);
      writeStream(name, text);
    };
    try {
      return await execute.call(this, { ...request, code }, watchStream, writeDisplay);
    } catch (failure) {
      // Here the compiler's errors exist only as the lines that tslab printed.
      run.typeErrors = [...printed.join("").matchAll(/^(\d+):\d+ - (.*)$/gm)].map(
        ([, line, message]) => ({ line: Number(line), message }),
      );
      throw failure;
    }
  };
}

function mendServer(tslab: Tslab, session: Session): void {
  const server = tslab.jupyter.ZmqServer.prototype;
  const { handleExecute, close } = server;
  server.handleExecute = function (socket, message) {
    sendWithoutWaiting(this.iopub);
    return handleExecute.call(this, socket, message);
  };
  server.close = function () {
    close.call(this);
    for (const closer of session.closers) closer();
  };
}

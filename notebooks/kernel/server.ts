import { setTimeout as delay } from "node:timers/promises";
import type { CellRun, Session } from "../session";
import type { CellRunner } from "./cell-runner";
import { openControl } from "./control";
import { sendWithoutWaiting } from "./tslab";
import type { ExecuteRequest, Message, Sender, Server, Socket, Tslab } from "./tslab";

/** How long a failed cell waits for the rest of a "Run All" to arrive, so as to abort it. */
const STRAGGLERS_MS = 100;

/** tslab's server, which also records the cells, and reports errors as Jupyter expects. */
export function createServer(
  tslab: Tslab,
  runner: CellRunner,
  session: Session,
  connectionFile: string,
): Server {
  const handler = new tslab.jupyter.JupyterHandlerImpl(runner.executor, false);

  class RacelabServer extends tslab.jupyter.ZmqServer {
    private queue: Promise<void> = Promise.resolve();
    private received = 0;
    /** Requests up to this one were waiting behind a cell that failed. */
    private abortThrough = 0;

    override bindSocket(socket: Socket, port: number): Promise<void> {
      if (socket === this.control) return this.serveControl(port);
      sendWithoutWaiting(socket);
      return super.bindSocket(socket, port);
    }

    override handleExecute(socket: Sender, message: Message): Promise<void> {
      const position = ++this.received;
      const turn = this.queue.then(async () => {
        const reply =
          position <= this.abortThrough ? { status: "aborted" } : await this.run(message);
        this.send(socket, message, "execute_reply", reply);
      });
      this.queue = turn.catch(() => undefined);
      return turn;
    }

    /** tslab leaves out the status, and names a TypeScript that it no longer uses. */
    override handleKernelInfo(socket: Sender, message: Message): void {
      const info = handler.handleKernel();
      const language_info = { ...info.language_info, version: tslab.ts.version };
      this.send(socket, message, "kernel_info_reply", { ...info, language_info, status: "ok" });
    }

    /** tslab answers with a message of the wrong type. */
    override handleCommInfoRequest(socket: Sender, message: Message): void {
      this.send(socket, message, "comm_info_reply", { status: "ok", comms: {} });
    }

    override close(): void {
      super.close();
      // A timer left by a cell must not keep a kernel that was shut down alive.
      void Promise.allSettled(session.closers.map((close) => close()))
        .then(() => delay(STRAGGLERS_MS))
        .then(() => process.exit(0));
    }

    private serveControl(port: number): Promise<void> {
      const { transport, ip, key } = this.connInfo;
      const address = `${transport}://${ip}:${port}`;
      return openControl(
        { address, key, zeromq: tslab.resolve("zeromq"), gate: runner.gate.memory },
        {
          // What is awaited listens for the signal, as on tslab's own kernel. If the gate was
          // reset since, the cell that this was meant for has ended.
          onInterrupt: () => runner.gate.interrupted && process.emit("SIGINT"),
          onRequest: (replyTo, frames) => void this.handleShellMessage(replyTo, ...frames),
        },
      );
    }

    private async run(message: Message): Promise<object> {
      const request = message.content as ExecuteRequest;
      const publish = (type: string, content: object): void =>
        this.send(this.iopub, message, type, content);
      const count = handler.execCount + 1;
      const run = record(session, message, count);

      runner.gate.reset();
      publish("execute_input", { code: request.code, execution_count: count });
      await handler.handleExecuteImpl(
        request,
        (name, text) => publish("stream", { name, text }),
        (data, update) => publish(update ? "update_display_data" : "display_data", data),
      );
      const { failure, typeErrors } = runner.outcome;
      run.typeErrors = typeErrors;
      if (!failure) {
        return { status: "ok", execution_count: count, payload: [], user_expressions: {} };
      }

      publish("error", failure);
      if (request.stop_on_error !== false) {
        await delay(STRAGGLERS_MS);
        this.abortThrough = this.received;
      }
      return { status: "error", execution_count: count, ...failure };
    }

    private send(socket: Sender, parent: Message, type: string, content: object): void {
      const message = parent.createReply();
      message.header.msg_type = type;
      message.content = content;
      message.signAndSend(this.connInfo.key, socket);
    }
  }

  return new RacelabServer(handler, connectionFile);
}

/** Before the cell runs, so that an answer and its `check` may share a cell. */
function record(session: Session, message: Message, count: number): CellRun {
  const { cellId, deletedCells } = message.metadata;
  if (Array.isArray(deletedCells)) {
    session.runs = session.runs.filter((run) => !deletedCells.includes(run.cellId));
  }
  const run: CellRun = {
    source: (message.content as ExecuteRequest).code,
    count,
    cellId: typeof cellId === "string" ? cellId : undefined,
    typeErrors: [],
  };
  session.runs.push(run);
  return run;
}

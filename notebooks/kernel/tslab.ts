// The inside of tslab, as far as we rely on it. It is no public API, so its version is pinned.
import { randomUUID } from "node:crypto";
import { createRequire } from "node:module";
import type TypeScript from "typescript";
import type { Session } from "../session";

export type Compiler = typeof TypeScript;

export interface Diagnostic {
  /** Both count from 0. */
  start: { line: number; character: number };
  messageText: string;
  /** Set when the fault is in an imported file. */
  fileName?: string;
}

export interface Converted {
  diagnostics: Diagnostic[];
  /** The body of a function, which tslab runs in a script with `breakOnSigint`. */
  output?: string;
  hasToplevelAwait?: boolean;
}

export interface Converter {
  convert(declarations: string, source: string): Converted;
  close(): void;
}

export interface Executor {
  execute(source: string): Promise<boolean>;
  interrupt(): void;
}

export interface ExecuteRequest {
  code: string;
  silent?: boolean;
  stop_on_error?: boolean;
}

export type WriteStream = (name: string, text: string) => void;
export type WriteDisplay = (data: object, update: boolean) => void;

export interface Handler {
  execCount: number;
  handleKernel(): { language_info: object };
  handleExecuteImpl(
    request: ExecuteRequest,
    writeStream: WriteStream,
    writeDisplay: WriteDisplay,
  ): Promise<unknown>;
}

export type Frame = string | Uint8Array;

export interface Sender {
  send(frames: Frame[]): unknown;
}

export interface Socket extends Sender {
  sendTimeout: number;
  sendHighWaterMark: number;
}

export interface Router extends Socket, AsyncIterable<Buffer[]> {
  bind(address: string): Promise<void>;
  close(): void;
}

export interface Message {
  header: { msg_type: string };
  metadata: { cellId?: unknown; deletedCells?: unknown };
  content: unknown;
  createReply(): Message;
  signAndSend(key: string, socket: Sender): void;
}

export interface Server {
  iopub: Socket;
  control: Socket;
  connInfo: { key: string; transport: string; ip: string };
  init(): Promise<void>;
  close(): void;
  bindSocket(socket: Socket, port: number): Promise<void>;
  handleShellMessage(replyTo: Sender, ...frames: Buffer[]): Promise<void>;
  handleExecute(socket: Sender, message: Message): Promise<void>;
  handleKernelInfo(socket: Sender, message: Message): void;
  handleCommInfoRequest(socket: Sender, message: Message): void;
}

export interface Tslab {
  /** tslab's own build of TypeScript, which is not the one that racelab is built with. */
  ts: Compiler;
  /** Resolves a module as tslab itself would. */
  resolve(name: string): string;
  getCodeMetadata(source: string): { module?: string };
  createConverter(options: { isJS: boolean; isBrowser: boolean }): Converter;
  createExecutor(
    folder: string,
    converters: { node: Converter; browser: Converter; close(): void },
    console: Pick<Console, "log" | "error">,
  ): Executor;
  jupyter: {
    lastWriteDisplayData: WriteDisplay | null;
    JupyterHandlerImpl: { new (executor: Executor, isJs: boolean): Handler; prototype: Handler };
    ZmqServer: { new (handler: Handler, connectionFile: string): Server; prototype: Server };
  };
}

/** Loads the copy of tslab that `jupyterModule`, its dist/jupyter.js, belongs to. */
export function loadTslab(jupyterModule = require.resolve("tslab/dist/jupyter")): Tslab {
  const load = createRequire(jupyterModule);
  return {
    ts: load("@tslab/typescript-for-tslab"),
    resolve: load.resolve,
    getCodeMetadata: load("./metadata").getCodeMetadata,
    createConverter: load("./converter").createConverter,
    createExecutor: load("./executor").createExecutor,
    jupyter: load("./jupyter"),
  };
}

/** tslab's public displays hold one MIME type, and so could not fall back to plain text. */
export function createSession(tslab: Tslab, kernel: Session["kernel"]): Session {
  return {
    kernel,
    runs: [],
    closers: [],
    newDisplay() {
      const write = tslab.jupyter.lastWriteDisplayData;
      const transient = { display_id: randomUUID() };
      let shown = false;
      return ({ html, text }) => {
        write?.(
          { data: { "text/html": html, "text/plain": text }, metadata: {}, transient },
          shown,
        );
        shown = true;
      };
    },
  };
}

/** tslab never awaits a send, and zeromq drops what is sent while an earlier send is pending. */
export function sendWithoutWaiting(socket: Socket): void {
  socket.sendTimeout = 0;
  socket.sendHighWaterMark = 0;
}

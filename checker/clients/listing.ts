// Writes the calls of a failing run as a program that a student can run.
import type { Job } from "../job";
import { shorten } from "../runtime/describe";
import type { Client } from "./client";
import { literal } from "./literal";
import type { Menu } from "./menu";
import { codeOf } from "./referee";
import type { MadeCall, Transcript } from "./transcript";

const MOST_LINES = 60;
const LONGEST_LINE = 4000;
const LONGEST_ROUND = 16;

/** For a thread that keeps something, such as a lock, while others take their turns. */
const NEW_THREAD = [
  "const newThread = (name: string) => {",
  "  const calls = new MessageQueue<() => unknown>(1);",
  "  spawn(() => { for (;;) calls.get()?.(); }, { name, server: true });",
  "  return (call: () => unknown) => calls.put(call);",
  "};",
];

export function listingOf(
  menu: Menu,
  client: Client,
  transcript: Transcript,
  { scenario, options: { cpus } }: Job,
): string {
  const { rules } = menu;
  const writer = new Writer(menu, transcript);
  const rest = rules.timed ? "sleep(1);" : "settle();";
  const setUp = client.setups.flatMap((setup, object) => {
    const name = menu.nameOf(object);
    const args = Object.values(setup).map((value) => literal(value));
    return (
      rules.code?.(name, setup) ?? `const ${name} = new ${scenario?.entry}(${args.join(", ")});`
    ).split("\n");
  });
  const last = transcript.made.at(-1);
  const body = client.parts.flatMap(({ kind }, part) => {
    if (kind === "together" || kind === "any-together") {
      const threads = transcript.threadsOf(part);
      const waits = part !== last?.part && threads.some(([made]) => !isMains(made));
      return [...threads.flatMap((calls) => writer.thread(calls)), ...(waits ? [rest] : [])];
    }
    return inLoops(
      transcript.made
        .filter((made) => made.part === part)
        .map((made) =>
          writer.thread([made], made === last || isMains(made) ? "" : ` ${rest}`).join("\n"),
        ),
    );
  });
  const ends = client.setups.flatMap((_, object) => {
    const calls = transcript.made
      .filter(({ call }) => call.seat.object === object)
      .map(({ call: { call } }) => ({ ...call.args, operation: call.operation }));
    return rules.endCode?.(menu.nameOf(object), calls) ?? [];
  });
  const lines = [
    ...(cpus ? [`configure({ cpus: ${cpus} });`] : []),
    ...setUp.filter(Boolean),
    ...writer.declarations(),
    ...body,
    ...(ends.length > 0 ? ["settle();", ...ends] : []),
  ].flatMap((line) => line.split("\n"));
  const left = lines.length - MOST_LINES;
  if (left > 1)
    lines.splice(MOST_LINES / 2, left, `// … ${left} more lines, which the replay has …`);
  return [
    ...client.setups.flatMap((setup, at) => rules.linkCode?.(menu.nameOf(at), setup) ?? []),
    "function main() {",
    ...indented(lines).map((line) => shorten(line, LONGEST_LINE)),
    "}",
  ].join("\n");
}

class Writer {
  /** The threads that hold something from one turn to a later one, by their variables. */
  private readonly holders = new Map<object, string>();

  constructor(
    private readonly menu: Menu,
    private readonly transcript: Transcript,
  ) {}

  declarations(): string[] {
    const named = [...this.holders].map(
      ([caller, name]) =>
        `const ${name} = newThread(${literal(this.transcript.names.get(caller))});`,
    );
    return named.length > 0 ? [...NEW_THREAD, ...named] : [];
  }

  /** Starts one thread on these calls. */
  thread(calls: MadeCall[], then = ""): string[] {
    const [{ caller, repeats, call }] = calls;
    const { role } = call.seat;
    const shown = repeats ? calls.slice(0, repeats.calls.length) : calls;
    const codes = shown.map((made) => tested(codeOf(this.menu, made.call), made));
    const remarks = shown.map(({ remark }) => (remark ? ` // ${shorten(remark, 200)}` : ""));
    const statements = inLoops(codes.map((code, at) => `${code};${remarks[at]}`));
    if (role.runsAs === "main") return statements;

    const given = { ...this.menu.setups[call.seat.object], me: call.seat.me };
    const options = {
      ...(typeof role.options === "function" ? role.options(given) : role.options),
    };
    // A name that differed in each round would keep the rounds out of a loop.
    if (this.transcript.made.length <= LONGEST_ROUND)
      options.name = this.transcript.names.get(caller);
    if (repeats) options.server = true;
    if (role.runsAs === "interrupt" && calls.length > 1) options.times = calls.length;
    const rest = Object.keys(options).length > 0 ? `, ${literal(options)}` : "";
    const [open, close] = this.holds(calls)
      ? [`${this.variableOf(caller)}(`, ")"]
      : [role.runsAs === "interrupt" ? "interrupt(" : "spawn(", `${rest})`];
    const isOneLine = !repeats && (role.runsAs ? new Set(codes).size : codes.length) === 1;
    if (isOneLine) return [`${open}() => ${codes[0]}${close};${then}${remarks.join("")}`];
    if (role.runsAs === "interrupt") {
      const name = `calls${this.transcript.made.indexOf(calls[0]) + 1}`;
      const items = codes.map((code, at) => `() => ${code},${remarks[at]}`);
      return [
        `const ${name} = [`,
        ...indented(items),
        "];",
        `${open}() => ${name}.shift()?.()${close};`,
      ];
    }
    const body = repeats ? ["for (;;) {", ...indented(this.round(calls)), "}"] : statements;
    return [`${open}() => {`, ...indented(body), `}${close};${then}`];
  }

  /** The run may have ended in the middle of the first round. */
  private round([{ repeats, call }]: MadeCall[]): string[] {
    let { seat } = call;
    return (repeats?.calls ?? []).flatMap((each) => {
      const seated = this.menu.from(seat, each);
      if (seated) seat = this.menu.after(seated, () => undefined);
      return seated ? [`${codeOf(this.menu, seated)};`] : [];
    });
  }

  private holds(calls: MadeCall[]): boolean {
    const last = calls[calls.length - 1];
    const goesOn = (): boolean =>
      this.transcript.callOf(last.caller) !== last && last.leaves?.isFresh === false;
    return !calls[0].call.seat.isFresh || goesOn();
  }

  private variableOf(caller: object): string {
    const name = (this.transcript.names.get(caller) ?? "").replace(/\W/g, "");
    if (!this.holders.has(caller)) {
      const isTaken = [...this.holders.values()].includes(name) || name === this.menu.rules.name;
      this.holders.set(caller, isTaken ? `${name}_${this.holders.size}` : name);
    }
    return this.holders.get(caller) as string;
  }
}

/** With an assertion, the client fails when it is run, and passes once the answer is mended. */
function tested(code: string, { expected, call }: MadeCall): string {
  const isItsResult = !call.operation.code && /^(?![[{]|NaN$)/.test(expected ?? "[");
  return isItsResult ? `assert(${code} === ${expected})` : code;
}

function isMains({ call }: MadeCall): boolean {
  return call.seat.role.runsAs === "main";
}

function indented(lines: string[]): string[] {
  return lines.map((line) => line.replace(/^/gm, "  "));
}

/** Puts statements that repeat into `for` loops. */
function inLoops(lines: string[]): string[] {
  const found: string[] = [];
  for (let at = 0; at < lines.length;) {
    let best = { length: 1, times: 1 };
    for (let length = 1; length <= LONGEST_ROUND; length++) {
      let end = at + length;
      while (end < lines.length && lines[end] === lines[end - length]) end++;
      const times = Math.floor((end - at) / length);
      if (times > 2 && times * length > Math.max(3, best.times * best.length))
        best = { length, times };
    }
    const round = lines.slice(at, at + best.length);
    if (best.times === 1) found.push(...round);
    else found.push(`for (let i = 0; i < ${best.times}; i++) {`, ...indented(round), "}");
    at += best.length * best.times;
  }
  return found;
}

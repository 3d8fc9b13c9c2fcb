// Small concurrent programs over the whole of the kernel's API. A seed gives one program.
import type { CheckOptions } from "../../checker/job";
import { seededRandom } from "../../checker/random";
import { LATE_COUNTERS, withIdleCounters } from "./counters";
import { ANSWERS, CONTESTS, CUES, REPEATERS } from "./plots";
import { CONFIGURATIONS, DATA, SPINS, type Topic, TOPICS } from "./topics";
import { LOOKS, VALUES } from "./values";

export interface Generated {
  /** Its `main` is handed a function to which it reports what it has seen. */
  text: string;
  /** What the fast search gets in its place. It has to find the same in it. */
  counting?: string;
  options: CheckOptions;
  /** The calls whose templates it was made from. */
  calls: Set<string>;
}

/** Where a statement stands. */
interface Place {
  depth: number;
  inHandler?: boolean;
  /** It may run any number of times. */
  repeats?: boolean;
  /** The function has a variable `r` for the results that it reports. */
  keepsResults?: boolean;
}

const ONCE: Place = { depth: 0, keepsResults: true };

interface Template {
  call: string;
  marks: string;
  text: string;
}

/**
 * `free`: each thread does what it likes. `duet`: a thread makes a call and then writes, and
 * another makes one and then reads. `cued`: a thread acts when another has got to a certain point.
 * `contest`: servers keep doing what another thread has to do once.
 */
const SHAPES = [
  "free",
  "free",
  "free",
  "duet",
  "duet",
  "cued",
  "cued",
  "contest",
  "contest",
] as const;
type Shape = (typeof SHAPES)[number];

/** Most short cuts are about these, so they come up more often. */
const FAVOURITES = [
  "sections",
  "sections",
  "condition",
  "condition",
  "mutex",
  "atomic",
  "handlers",
];

function parse(template: string): Template {
  const [, marks, text] = /^([?~!]*1?)(.*)/.exec(template);
  return { call: "code", marks, text };
}

export function generate(seed: number): Generated {
  return new Generator(seed).program();
}

class Generator {
  private readonly random: () => number;
  private readonly calls = new Set<string>();
  private readonly topics: Topic[];
  /** The threads that have been started, and those of them that have to finish. */
  private readonly handles: string[] = [];
  private readonly joined: string[] = [];
  private readonly shape: Shape;
  /** It has servers that loop for ever, and threads that spin. */
  private readonly loops: boolean;
  /** It has one variable and two values, so that threads get in one another's way. */
  private readonly cramped: boolean;

  constructor(seed: number) {
    this.random = seededRandom(seed);
    this.shape = this.pick(SHAPES);
    this.loops = this.shape === "contest" || (this.shape !== "duet" && this.chance(0.4));
    this.cramped = this.chance(0.4);
    const topic = (): Topic =>
      this.chance(0.18)
        ? this.pick(this.chance(0.7) ? VALUES : LATE_COUNTERS)
        : TOPICS[this.pick(this.chance(0.45) ? FAVOURITES : Object.keys(TOPICS))];
    const drawn = Array.from(
      { length: this.pick(this.shape === "free" ? [1, 2, 2, 3] : [1, 1, 1, 2]) },
      topic,
    );
    // Topics that declare the same names cannot meet.
    const start = ({ declares }: Topic): string | undefined => declares?.[0].slice(0, 10);
    this.topics = [...new Set(drawn)].filter(
      (each) => !each.declares || drawn.find((other) => start(other) === start(each)) === each,
    );
  }

  private chance(share: number): boolean {
    return this.random() < share;
  }

  private pick<T>(items: readonly T[]): T {
    return items[Math.floor(this.random() * items.length)];
  }

  program(): Generated {
    const all = [DATA, ...this.topics];
    const part = (name: "declares" | "begins"): string[] =>
      all.flatMap((topic) => (topic[name] ? this.fill(this.pick(topic[name]), { depth: 0 }) : []));
    const configures = this.chance(0.25) ? [`configure(${this.pick(CONFIGURATIONS)});`] : [];
    const [declares, begins] = [part("declares"), part("begins")];
    const lines = this[this.shape]();
    if (/m3|cue/.test(lines.join())) declares.push("const m3 = new Mutex(), cue = new Atomic(0);");
    const shown = all.flatMap(({ shows = [] }) => shows);
    const waits = this.loops
      ? this.joined.map((handle) => `${handle}.join();`).join(" ")
      : "settle();";
    const ending = `${waits} report(true, [${[...shown, "out"].join(", ")}].join(" "));`;
    const body = [...configures, ...begins, ...lines];
    if (!this.loops || this.chance(0.5)) body.push(ending);
    const text = `${declares.join("\n")}\nconst out = ["", "", "", ""];\nfunction main(report) {\n  ${body.join("\n  ")}\n}\n`;
    const options = {
      cpus: this.chance(this.shape === "free" ? 0.3 : 0.2) ? this.pick([1, 1, 2]) : undefined,
      spuriousWakeups: this.pick([0, 0, 0, 1]),
      forbidSpinning: this.chance(0.04),
    };
    const counting = this.loops && this.chance(0.3) ? withIdleCounters(text) : undefined;
    return { text, counting, options, calls: this.calls };
  }

  private free(): string[] {
    const count = this.pick(this.loops ? [2, 2, 3, 3] : [2, 2, 2, 3]);
    const lines: string[] = [];
    while (this.handles.length < count - 1) {
      const repeats = this.loops && this.chance(0.75);
      const copies = this.handles.length < count - 2 && this.chance(0.4) ? 2 : 1;
      lines.push(this.start(this.block(count, repeats), { repeats, copies }));
    }
    return [...lines, this.startLast(this.block(count, false))];
  }

  private duet(): string[] {
    const [write, read] = ["x = 1;", 'r += x + ",";'];
    const around = (access: string): string =>
      this.pick([`$call ${access}`, `$call ${access}`, `${access} $call`, `$call $call`]).replace(
        /\$call/g,
        () => this.statement(ONCE),
      );
    const [first, second] = this.chance(0.5) ? [write, read] : [read, write];
    return [this.start(around(first)), this.startLast(around(second))];
  }

  private cued(): string[] {
    const host = this.pick(["server", "server", "server", "main", "handler"]);
    const gives = this.fill(this.pick(CUES).replace("$cue", "cue.set(1);"), ONCE);
    const copies = host === "handler" ? this.pick([1, 2]) : 1;
    const first = this.start(gives, { copies, server: this.chance(0.3) });
    const place = host === "handler" ? { depth: 1, inHandler: true } : ONCE;
    const answer =
      host !== "handler" && this.chance(0.6)
        ? this.statement(place, parse(this.pick(ANSWERS)))
        : this.statement(place);
    const body = this.chance(0.5)
      ? `if (cue.get()) { ${answer} }`
      : `while (!cue.get()); ${answer}`;
    if (host === "handler") return [first, `interrupt(() => { ${body} });`];
    return [first, host === "main" ? this.inMain(body) : this.start(body, { server: true })];
  }

  private contest(): string[] {
    const place = { depth: 0, repeats: true };
    const effort = (): string =>
      this.chance(0.6) ? this.fill(this.pick(CONTESTS), place) : this.statement(place);
    const hogs = effort();
    const task = this.chance(0.7) ? hogs : this.pick([effort(), "x = 1;"]);
    if (this.chance(0.4)) {
      const rival = this.chance(0.7) ? [this.start(hogs, { repeats: true })] : [];
      return [...rival, this.pick(REPEATERS).replace("$task", task)];
    }
    // Threads that are alike can also keep one another from finishing.
    if (this.chance(0.2)) return [this.start(task, { copies: 2 })];
    return [this.start(hogs, { repeats: true, copies: this.pick([1, 2]) }), this.startLast(task)];
  }

  private block(threads: number, repeats: boolean): string {
    const length = threads > 2 || this.topics.length > 2 ? 1 : this.pick([1, 2, 2]);
    const place = repeats ? { depth: 0, repeats } : ONCE;
    return Array.from({ length }, () => this.statement(place)).join(" ");
  }

  /** In a program that ends, most threads are servers, so that it has a final state if they block. */
  private start(
    block: string,
    { repeats = false, copies = 1, server = repeats || (!this.loops && this.chance(0.7)) } = {},
  ): string {
    const body = repeats ? `for (;;) { ${block} }` : this.reporting(block, copies === 1);
    const user = this.chance(0.04) ? `, user: true${this.pick(["", ", grants: []"])}` : "";
    const priority = this.chance(0.4) ? this.pick([-1, -1, 1]) : 0;
    const name = `body${this.handles.length}`;
    const spawns = Array.from({ length: copies }, () => {
      const handle = `t${this.handles.length}`;
      this.handles.push(handle);
      if (!server) this.joined.push(handle);
      return `const ${handle} = spawn(${name}, { server: ${server}, priority: ${priority}${user} });`;
    });
    return [`const ${name} = () => { ${body} };`, ...spawns].join("\n  ");
  }

  private startLast(block: string): string {
    return this.chance(0.5) ? this.inMain(block) : this.start(block);
  }

  private inMain(block: string): string {
    return `{ ${this.reporting(block, true)} }`;
  }

  /** A thread reports its results by itself, or leaves them to be reported with the final state. */
  private reporting(block: string, isUnique: boolean): string {
    const index = this.handles.length;
    const leaves = isUnique && !this.loops && this.chance(0.6);
    if (!block.includes("r += ") && (!leaves || this.chance(0.5))) return block;
    return `let r = "."; ${block} ${leaves ? `out[${index}] = r;` : `report(true, ${index} + r);`}`;
  }

  private statement(place: Place, { call, marks, text } = this.template(place)): string {
    this.calls.add(call);
    const filled = this.fill(text, place);
    if (!marks.includes("?")) return filled;
    if (this.loops && !marks.includes("1") && this.chance(0.3))
      return `while (${this.pick(["", "!"])}(${filled}));`;
    if (place.keepsResults) return `r += (${filled}) + ",";`;
    return `if (${filled}) ${this.fill("$x = $v;", place)}`;
  }

  private template({ depth, inHandler, repeats }: Place): Template {
    for (;;) {
      const isPlain =
        depth > 2 || this.chance(depth === 0 ? (this.shape === "free" ? 0.2 : 0.03) : 0.6);
      const { uses } = isPlain ? DATA : this.pick(this.topics);
      const call = this.pick(Object.keys(uses));
      const given = this.pick(isPlain && this.loops && this.chance(0.3) ? SPINS : uses[call]);
      const { marks, text } = parse(given);
      if (depth > 1 && /\$(b|thread|handler)/.test(text)) continue;
      if (marks.includes("1") && repeats) continue;
      const isRare = marks.includes("!") || (marks.includes("~") && inHandler);
      if (!isRare || this.chance(0.1)) return { call, marks, text };
    }
  }

  private fill(text: string, place: Place): string {
    const [{ depth, inHandler }, { handles }] = [place, this];
    const inner = (changes: Partial<Place>) => (): string =>
      this.statement({ ...place, depth: depth + 1, ...changes });
    // Nothing bounds how often a callback runs in a program that loops.
    const elsewhere = { keepsResults: false, repeats: this.loops };
    const variables = this.cramped ? ["x"] : ["x", "y"];
    const values = this.cramped ? [0, 1] : [0, 1, 2];
    const [m, n] = this.chance(0.75) ? ["m0", "m1"] : ["m1", "m0"];
    const [x, y] = [this.pick(variables), this.pick(variables)];
    const holes: Record<string, () => unknown> = {
      x: () => x,
      y: () => y,
      m: () => m,
      n: () => n,
      v: () => this.pick(values),
      u: () => this.pick(values),
      p: () => this.pick([-1, 0, 1]),
      t: () => (inHandler && this.chance(0.9) ? "NO_WAIT" : this.pick(["FOREVER", "NO_WAIT", 1])),
      h: () => (handles.length > 0 && this.chance(0.9) ? this.pick(handles) : "currentThread()"),
      peek: () =>
        "spawn(() => { const key = irqLock(); y = x; irqUnlock(key); }, { server: true });",
      r: () => this.statement(place, parse(`?${x}`)),
      look: () => this.pick(LOOKS),
      period: () => (this.loops ? this.pick([0, 2]) : 0),
      b: inner(text.startsWith("while") ? { keepsResults: false, repeats: true } : {}),
      thread: inner({ ...elsewhere, inHandler: false }),
      handler: inner({ ...elsewhere, inHandler: true }),
    };
    return text.replace(/\$([a-z]+)/g, (_hole, name) => String(holes[name]()));
  }
}

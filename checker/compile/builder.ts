import type { Code } from "./code";

/** JavaScript text for a value: a register `r[3]`, a constant `K[0]`, or a literal. */
export type Value = string;

export class Label {
  pc = -1;
}

interface Instruction {
  text: string;
  /** The register that it sets. */
  defines?: Value;
  /** It jumps here if `text` is true. */
  target?: Label;
  /** It never goes on to the next one. */
  final?: boolean;
  /** It can throw or leave, so the frame has to know where it is. */
  marksPc?: boolean;
  /** It runs when a frame comes back on top. */
  resumes?: boolean;
  handler?: Label;
  row: number;
}

export type Assembled = Pick<
  Code,
  "registers" | "live" | "handlers" | "rows" | "names" | "listing"
> & {
  source: string;
};

/**
 * Collects one function's instructions, and writes them out as a `switch` on the frame's pc.
 * In that text `m` is the `Runtime`, `f` the frame and `r` its registers, and `m.get(…)` is short
 * for the function `get(m, …)` of `runtime/operations.ts`.
 */
export class Builder {
  /** Where a throw goes from the instructions that are added now. */
  handler: Label | undefined;
  row = 1;
  private readonly instructions: Instruction[] = [{ text: "", row: 1 }];
  /** Runs first, in one piece, while `m` still holds the call's arguments. */
  private readonly prologue: [Value, string][] = [];
  private readonly names = new Map<number, string>();
  private registers = 0;

  register(name?: string): Value {
    if (name) this.names.set(this.registers, name);
    return `r[${this.registers++}]`;
  }

  onEntry(text: string, name?: string): Value {
    const register = this.register(name);
    this.prologue.push([register, text]);
    return register;
  }

  /** Sets a register, with text that cannot throw. */
  move(register: Value, text: string): Value {
    this.add({ text, defines: register });
    return register;
  }

  copy(text: string): Value {
    return this.move(this.register(), text);
  }

  /** Works out a value that may throw, but never pauses. */
  compute(text: string): Value {
    const defines = this.register();
    this.add({ text, defines, marksPc: true });
    return defines;
  }

  /** Runs a statement that cannot throw, and that the program cannot notice. */
  aside(text: string): void {
    this.add({ text });
  }

  perform(text: string): void {
    this.add({ text, marksPc: true });
  }

  /**
   * Runs an operation that returns true to leave the function. It then runs again if the thread
   * paused, and the next instruction runs if it called a function or blocked.
   */
  attempt(operation: string): void {
    this.perform(`if (${operation}) return`);
    this.add({ text: "", resumes: true });
  }

  /** The same, for an operation that has a result. */
  obtain(operation: string): Value {
    this.attempt(operation);
    return this.copy("m.value");
  }

  /** Throws or returns. */
  leave(text: string): void {
    this.add({ text, final: true, marksPc: true });
  }

  jump(target: Label): void {
    this.add({ text: "true", target, final: true });
  }

  jumpIf(condition: string, target: Label): void {
    this.add({ text: condition, target });
  }

  place(label: Label): Label {
    label.pc = this.instructions.length;
    this.add({ text: "", resumes: true });
    return label;
  }

  /** Runs what `then` adds only if `condition` holds, and else what `otherwise` adds. */
  when(condition: string, then: () => void, otherwise?: () => void): void {
    const [skip, end] = [new Label(), new Label()];
    this.jumpIf(`!(${condition})`, skip);
    then();
    if (otherwise) this.jump(end);
    this.place(skip);
    if (!otherwise) return;
    otherwise();
    this.place(end);
  }

  private add(instruction: Omit<Instruction, "row">): void {
    this.instructions.push({ ...instruction, handler: this.handler, row: this.row });
  }

  assemble(): Assembled {
    const lines = this.instructions.map((instruction, pc) => write(instruction, pc));
    lines[0] = `case 0: ${this.prologue.map(([to, text]) => `${to} = ${text};`).join(" ")}`;
    const body = lines
      .filter((line) => line)
      .join("\n")
      .replace(/\bm\.(\w+)\(/g, "O.$1(m, ");
    return {
      source: `function (m, f) { const r = f.r; for (;;) switch (f.pc) {\n${body}\n} }`,
      registers: this.registers,
      live: liveRegisters(this.instructions),
      handlers: this.instructions.map(({ handler }) => handler?.pc ?? -1),
      rows: this.instructions.map(({ row }) => row),
      names: this.names,
      listing: [
        ...this.prologue.map(([defines, text]) => ({ text, defines })),
        ...this.instructions,
      ],
    };
  }
}

function write({ text, defines, target, marksPc, resumes }: Instruction, pc: number): string {
  if (resumes) return `case ${pc}:`;
  if (target) return `if (${text}) { f.pc = ${target.pc}; continue; }`;
  const statement = defines ? `${defines} = ${text};` : `${text};`;
  return marksPc ? `case ${pc}: f.pc = ${pc}; ${statement}` : statement;
}

/** The program's own text never gets into an instruction, so a pattern finds every register. */
function registersIn(text: string | undefined): bigint {
  let found = 0n;
  for (const match of text?.matchAll(/\br\[(\d+)\]/g) ?? []) found |= 1n << BigInt(match[1]);
  return found;
}

function liveRegisters(instructions: Instruction[]): number[][] {
  const uses = instructions.map(({ text }) => registersIn(text));
  const defines = instructions.map((instruction) => registersIn(instruction.defines));
  const live = instructions.map(() => 0n);
  for (let changed = true; changed;) {
    changed = false;
    for (let pc = instructions.length - 1; pc >= 0; pc--) {
      const { final, target, handler } = instructions[pc];
      let after = final ? 0n : (live[pc + 1] ?? 0n);
      if (target) after |= live[target.pc];
      const before = uses[pc] | (after & ~defines[pc]) | (handler ? live[handler.pc] : 0n);
      if (before !== live[pc]) changed = true;
      live[pc] = before;
    }
  }
  return live.map((set, pc) => {
    if (!instructions[pc].marksPc && !instructions[pc].resumes) return [];
    const bits = set.toString(2);
    const registers: number[] = [];
    for (let at = bits.indexOf("1"); at >= 0; at = bits.indexOf("1", at + 1)) {
      registers.push(bits.length - 1 - at);
    }
    return registers;
  });
}

// Leaves out of a state's hash the counters that decide nothing, such as `spins++`.
//
// Why it changes no verdict. Every step that the search runs adds to a graph of where values go:
// between registers, locations, arguments and results. A value *decides* if it can reach a branch,
// a key, a kernel call, a built-in, or anything else that is not known to be harmless. Only numbers
// and strings that do not are masked, and their type is kept. So two states with one hash agree on
// all that the steps from the first have looked at, and the second can take just the same steps.
// The values themselves stay in the program, and a trace shows them.
//
// When it stands down. As soon as a masked value is seen to decide, it is state again, and the
// search starts anew. The plain search does not use it at all.
import { type Model, modelOf } from "../../kernel/model";
import { AtomicModel } from "../../kernel/objects/atomic";
import type { Code, Site } from "../compile/code";
import { SHAPE, WHOLE } from "../runtime/footprints";
import type { Frame } from "../runtime/frame";
import { Box, clock, type HeapNode, isObject, nodeOf } from "../runtime/heap";
import type { Program } from "../runtime/program";
import type { Runtime } from "../runtime/runtime";
import { builtInRole } from "./built-ins";
import { ATOMIC_VALUE, Cell, Graph, Group } from "./cells";
import { flowOf, type Port } from "./flow";

/** One function's cells. All its calls share them. */
interface Routine {
  registers: Cell[];
  parameters: (Cell | undefined)[] | undefined;
  returned: Cell;
  /** By pc, for the objects that are first seen in a frame. */
  holds: Group[];
}

/** One site's cells. */
interface Junction {
  kind: Port["kind"];
  inputs: (Cell | undefined)[];
  result: Cell | undefined;
  /** The register whose value it writes. */
  stores: number | undefined;
  /** For the objects that are first seen when it writes to them. */
  writesTo: Group;
  // What it last met, which it need not link again.
  group?: Group;
  key?: PropertyKey;
  callee?: Code;
  /** The step in which it last counted in an Atomic. */
  countedIn?: number;
}

export class Counters {
  private readonly graph = new Graph();
  private readonly routines = new Map<Code, Routine>();
  private readonly junctions = new Map<Site, Junction>();
  private readonly roots = new Group();
  private isSettled = false;

  constructor(private readonly program: Program) {}

  get hasMasks(): boolean {
    return this.graph.hasMasks;
  }

  get disproved(): boolean {
    return this.graph.disproved;
  }

  /** Takes in what the latest steps have shown. Returns true if that changes how states are hashed. */
  review(): boolean {
    if (this.isSettled) return false;
    const changed = this.graph.maskCounters() || this.graph.disproved;
    this.graph.disproved = false;
    return changed;
  }

  /** Keeps the masks as they are, for a search that cannot start anew. It must ask `disproved`. */
  settle(): void {
    this.review();
    this.isSettled = true;
  }

  /** By register. Absent while nothing is masked. */
  registersOf(code: Code): Cell[] | undefined {
    return this.graph.hasMasks ? this.routines.get(code)?.registers : undefined;
  }

  /** Gives a group to each object that is hashed for the first time, by where it was found. */
  group(holder: HeapNode, found: HeapNode[]): void {
    for (let index = 0; index < found.length; index++)
      found[index].group ??= this.groupOf(holder).child(index);
  }

  private groupOf({ kind, target, group }: HeapNode): Group {
    if (kind !== "frame") return group ?? this.roots;
    const { code, pc } = target as Frame;
    return (this.routine(code).holds[pc] ??= new Group());
  }

  /** An object with no group has never been hashed, nor been given a value that might be masked. */
  accessed(m: Runtime, site: Site, node: HeapNode, key: PropertyKey): void {
    if (key === SHAPE) return;
    const junction = this.junctionAt(m, site);
    if (junction?.kind === "write") node.group ??= junction.writesTo;
    const { group } = node;
    if (!group || (junction?.group === group && junction.key === key)) return;
    const { graph } = this;
    if (key === WHOLE) {
      graph.decideAll(group);
      if (junction?.kind === "write") graph.decide(junction.inputs[0]);
    } else if (junction?.kind === "write") {
      // A write past the end of an array changes its length, whatever the value is.
      if (key !== "length" || node.kind !== "array")
        graph.link(junction.inputs[0], group.cell(key));
    } else if (junction?.kind === "read") {
      graph.link(group.cell(key), junction.result);
    } else {
      graph.decide(group.cell(key));
    }
    if (!junction) return;
    junction.group = group;
    junction.key = key;
  }

  /**
   * Whether an access conflicts with no other. Where races are allowed, that is so for a masked
   * location that only ever holds numbers: no order of its accesses changes the state.
   */
  needsNoOrder(m: Runtime, site: Site, node: HeapNode, key: PropertyKey): boolean {
    if (!m.options.allowRaces || !node.group?.isMasked(key)) return false;
    const cell = node.group.cell(key);
    if (cell.isMixed) return false;
    const { kind, stores } = this.junctionAt(m, site) ?? {};
    const keepsType =
      kind === "read" || (stores !== undefined && typeof m.frame.r[stores] === "number");
    if (keepsType && typeof heldAt(node, key) === "number") return true;
    cell.isMixed = this.graph.disproved = true;
    return false;
  }

  /** A function of the program is about to be entered. */
  entered(m: Runtime, site: Site, code: Code): void {
    const junction = this.junctionAt(m, site);
    if (junction?.callee === code) return;
    const { parameters, returned } = this.routine(code);
    const { graph } = this;
    // Nobody gets the result of a thread's body.
    if (!junction) return m.frame.depth > 0 ? graph.decide(returned) : undefined;
    junction.callee = code;
    graph.link(returned, junction.result);
    junction.inputs.forEach((input, index) =>
      parameters ? graph.link(input, parameters[index]) : graph.decide(input),
    );
  }

  /** A built-in or a kernel function is about to be called. */
  callsBuiltIn(m: Runtime, site: Site, callee: object, args: unknown[]): void {
    const role = builtInRole(callee);
    const junction = this.junctionAt(m, site);
    if (role === "shows" || role === "atomic") return;
    if (role === "computes" && !args.some(isObject)) {
      for (const input of junction?.inputs ?? []) this.graph.link(input, junction?.result);
      return;
    }
    for (const input of junction?.inputs ?? []) this.graph.decide(input);
  }

  /** The kernel reads a plain object, such as one of options, without noting that. */
  handsOver(args: unknown[]): void {
    for (const arg of args) {
      const isPlain = isObject(arg) && !modelOf(arg) && nodeOf(arg).kind === "object";
      if (isPlain) this.graph.decideAll(nodeOf(arg).group);
    }
  }

  /** The checker itself looks at a value, and at all that is in it. */
  inspects(value: unknown): void {
    const found = new Set(isObject(value) ? [value] : []);
    for (const object of found) {
      this.graph.decideAll(nodeOf(object).group);
      if (typeof object === "function") continue;
      for (const key of Object.keys(object)) {
        const inner: unknown = Object.getOwnPropertyDescriptor(object, key)?.value;
        if (isObject(inner)) found.add(inner);
      }
    }
  }

  /**
   * A kernel call is about to be made. Returns true if it only counts in a masked Atomic. Such a call
   * changes nothing in the state and learns nothing of it, so it need not end a step.
   */
  onlyCounts(
    m: Runtime,
    site: Site,
    model: Model | undefined,
    name: string,
    args: unknown[],
  ): boolean {
    const junction = this.junctionAt(m, site);
    const { graph } = this;
    if (!(model instanceof AtomicModel)) {
      this.handsOver(args);
      return false;
    }
    const [value] = args;
    const node = nodeOf(model);
    const cell = (node.group ??= junction?.writesTo ?? this.roots).cell(ATOMIC_VALUE);
    const isSum = name === "add" || name === "subtract";
    const isPlain = name === "get" || ((isSum || name === "set") && typeof value === "number");
    if (!junction || !isPlain || typeof model.value !== "number") {
      graph.decide(cell);
      for (const input of junction?.inputs ?? []) graph.decide(input);
      return false;
    }
    graph.link(junction.inputs[0], cell);
    if (name !== "set") graph.link(cell, junction.result);
    if (isSum) graph.link(cell, cell);
    // A loop that does nothing but count still takes a step for each pass.
    if (!cell.masked || junction.countedIn === clock.epoch) return false;
    junction.countedIn = clock.epoch;
    return true;
  }

  /** The library borrows the site of its caller, and does with a value what it likes. */
  private junctionAt(m: Runtime, site: Site): Junction | undefined {
    return m.frame.code.author === "library" ? undefined : this.junctions.get(site);
  }

  private routine(code: Code): Routine {
    let routine = this.routines.get(code);
    if (!routine) this.routines.set(code, (routine = this.connect(code)));
    return routine;
  }

  private connect(code: Code): Routine {
    const { graph } = this;
    const returned = new Cell();
    if (code.author === "library")
      return { registers: [], parameters: undefined, returned, holds: [] };
    const flow = flowOf(code);
    const registers = Array.from({ length: code.registers }, () => new Cell());
    const cellOf = (register: number | undefined): Cell | undefined =>
      register === undefined ? undefined : registers[register];
    for (const register of flow.deciding) graph.decide(registers[register]);
    for (const [from, to] of flow.moves) graph.link(registers[from], registers[to]);
    for (const register of flow.returned) graph.link(registers[register], returned);
    const sites = this.program.sitesOf(code);
    for (const { kind, site, inputs, result } of flow.ports) {
      const cells = { inputs: inputs.map(cellOf), result: cellOf(result) };
      const stores = kind === "write" ? inputs[0] : undefined;
      this.junctions.set(sites[site], { kind, ...cells, stores, writesTo: new Group() });
    }
    return { registers, parameters: flow.parameters?.map(cellOf), returned, holds: [] };
  }
}

function heldAt({ target, hidden }: HeapNode, key: PropertyKey): unknown {
  if (target instanceof Box) return target.value;
  if (typeof key === "string" && key.startsWith("#") && hidden?.has(key)) return hidden.get(key);
  return Object.getOwnPropertyDescriptor(target, key)?.value;
}

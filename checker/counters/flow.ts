// Reads off one compiled function where the value of each register can go. An instruction that is
// not recognised here counts as deciding on all its registers, which is always safe.
import type { Code } from "../compile/code";

type Register = number;

/** A read, a write or a call. What is at its other end is known only when it runs. */
export interface Port {
  kind: "read" | "write" | "call";
  /** An index into the sites of the function's module. */
  site: number;
  /** The value that is written, or the arguments. A constant has no register. */
  inputs: (Register | undefined)[];
  result: Register | undefined;
}

export interface Flow {
  /** A branch, a key or something unknown depends on these. */
  deciding: Register[];
  /** Copies, arithmetic and literals. */
  moves: [from: Register, to: Register][];
  ports: Port[];
  /** By position. Absent if the function takes its arguments as a list. */
  parameters: (Register | undefined)[] | undefined;
  returned: Register[];
}

const OPERAND = /r\[\d+\]|K\[\d+\]|\(\d+\)|"\w*"|\b(?:true|false|null|undefined)\b/g;

/** With `#` for each operand. On numbers and strings, whether these throw depends on types alone. */
const ARITHMETIC = [
  /^(- - |[-+~!] )?#$/,
  /^# ([-+*/%&|^]|\*\*|<<|>>>?|[<>]=?|[=!]==?) #$/,
  /^# [-+] \(typeof # === # \? 1n : 1\)$/,
  /^# \+ `\$\{#\}` \+ #$/,
];

/** To look into an object is to decide on it, and so on all that went into it. */
const LITERALS = [/^\{ (#: #(, )?)+ \}$/, /^\[(#, ?)+\]$/];

const MOVES = [...ARITHMETIC, ...LITERALS];

/** These do the same for every number, and for every string. */
const TYPE_TESTS = [
  /^if \(\(typeof r\[\d+\] === "object"( \|\| typeof r\[\d+\] === "object")?\) && m\.coerce\([^()]*\)\) return$/,
  /^(!\()?(r\[\d+\]) === undefined \|\| \2 === null\)?$/,
  /^m\.observer\?\.named\([^()]*\)$/,
];

const PORT = /^if \(m\.(\w+)\(S\[(\d+)\], (.*)\)\) return$/;

/** For each operation, where among the operands after its site the inputs stand. */
const PORTS = new Map<string, { kind: Port["kind"]; inputs: [from: number, to: number] }>([
  ["get", { kind: "read", inputs: [0, 0] }],
  ["getPrivate", { kind: "read", inputs: [0, 0] }],
  ["load", { kind: "read", inputs: [0, 0] }],
  ["loadSettled", { kind: "read", inputs: [0, 0] }],
  ["set", { kind: "write", inputs: [2, 3] }],
  ["setPrivate", { kind: "write", inputs: [2, 3] }],
  ["define", { kind: "write", inputs: [2, 3] }],
  ["definePrivate", { kind: "write", inputs: [2, 3] }],
  ["store", { kind: "write", inputs: [1, 2] }],
  ["initialise", { kind: "write", inputs: [1, 2] }],
  ["call", { kind: "call", inputs: [2, Infinity] }],
]);
const OPERAND_LISTS = { read: /^#(, #)*$/, write: /^#(, #)*$/, call: /^#, #, \[(#, ?)*\]$/ };

const known = new WeakMap<Code, Flow>();

export function flowOf(code: Code): Flow {
  let flow = known.get(code);
  if (!flow) known.set(code, (flow = analyse(code.listing ?? [])));
  return flow;
}

function registersIn(text: string | undefined): Register[] {
  return [...(text?.matchAll(/\br\[(\d+)\]/g) ?? [])].map((match) => Number(match[1]));
}

function analyse(listing: NonNullable<Code["listing"]>): Flow {
  const flow: Flow = { deciding: [], moves: [], ports: [], parameters: [], returned: [] };
  const uses = new Map<string, number>();
  for (const { text } of listing)
    for (const site of text.match(/\bS\[\d+\]/g) ?? []) uses.set(site, (uses.get(site) ?? 0) + 1);
  listing.forEach(({ text, defines }, at) => {
    const [to] = registersIn(defines);
    const parameter = /^m\.args\[(\d+)\]$/.exec(text);
    const shape = text.replace(OPERAND, "#");
    const port = portOf(text, listing[at + 2]);
    if (parameter && flow.parameters && !(parameter[1] in flow.parameters)) {
      flow.parameters[Number(parameter[1])] = to;
    } else if (text.includes("m.args")) {
      flow.parameters = undefined;
    } else if (defines && MOVES.some((pattern) => pattern.test(shape))) {
      for (const from of registersIn(text)) flow.moves.push([from, to]);
    } else if (shape === "return m.leave(#)") {
      flow.returned.push(...registersIn(text));
    } else if (port && uses.get(`S[${port.site}]`) === 1) {
      flow.ports.push(port);
      flow.deciding.push(...port.deciding);
    } else if (!TYPE_TESTS.some((pattern) => pattern.test(text))) {
      flow.deciding.push(...registersIn(text));
    }
  });
  return flow;
}

/** `next` is the instruction that runs when the operation is over. */
function portOf(
  text: string,
  next: { text: string; defines?: string } | undefined,
): (Port & { deciding: Register[] }) | undefined {
  const [, operation, site, list] = PORT.exec(text) ?? [];
  const found = PORTS.get(operation);
  if (!found || !OPERAND_LISTS[found.kind].test(list.replace(OPERAND, "#"))) return undefined;
  const [result] = next?.text === "m.value" ? registersIn(next.defines) : [];
  if (found.kind !== "write" && result === undefined) return undefined;
  const operands = (list.match(OPERAND) ?? []).map((operand) => registersIn(operand).at(0));
  const [from, to] = found.inputs;
  const inputs = operands.splice(from, to - from);
  const deciding = operands.filter((register) => register !== undefined);
  return { kind: found.kind, site: Number(site), inputs, result, deciding };
}

import { uptime } from "../../../kernel/api";
import { set } from "../../../kernel/model";
import { call } from "../calls";
import { type Native, nodeOf } from "../heap";
import { FROZEN } from "../properties";
import type { Runtime } from "../runtime";
import { iteratesNatively, library, toObject } from "../values";
import { constructs } from "./collections";
import {
  changing,
  converting,
  implement,
  implementAll,
  pure,
  readsSelf,
  tamed,
  viaLibrary,
} from "./define";
import { seededRandom } from "../../random";

export const ERRORS = [
  tamed(Error),
  TypeError,
  RangeError,
  ReferenceError,
  SyntaxError,
  EvalError,
  URIError,
  AggregateError,
];
export const [TamedDate, TamedRegExp, TamedSymbol] = [tamed(Date), tamed(RegExp), tamed(Symbol)];
export const CONVERSIONS = {
  parseInt,
  parseFloat,
  isNaN,
  isFinite,
  encodeURI,
  decodeURI,
  encodeURIComponent,
  decodeURIComponent,
  String,
  Number,
  BigInt,
};

function methodsOf(holder: object): string {
  const isMethod = (name: string): boolean =>
    name !== "constructor" && typeof (holder as Record<string, unknown>)[name] === "function";
  return Object.getOwnPropertyNames(holder).filter(isMethod).join(" ");
}

function present(self: unknown): unknown {
  return self ?? toObject(self);
}

export function installPrimitives(): void {
  const converts = converting("arrays");
  // They have the same methods from Node 20 on, but for what depends on the locale.
  for (const holder of [
    Math,
    String,
    String.prototype,
    Number,
    Number.prototype,
    BigInt,
    BigInt.prototype,
    Boolean.prototype,
  ]) {
    implementAll(
      holder,
      methodsOf(holder)
        .replace(/\b(toLocale\w+|f16round|sumPrecise)/g, "")
        .trim(),
      converts,
    );
  }
  implementAll(CONVERSIONS, Object.keys(CONVERSIONS).join(" "), converts);
  implementAll(String, "raw", converting("objects"));
  implementAll(JSON, "stringify parse", converting("objects"));
  implement(String.prototype[Symbol.iterator], viaLibrary("characters", present));
  implement(String.prototype.matchAll, viaLibrary("matchAll", present));
  implement(Boolean, pure(Boolean));
  implement(TamedSymbol, pure(TamedSymbol));
  implementAll(TamedSymbol, "for keyFor", pure);
  implementAll(TamedSymbol.prototype, "toString valueOf", pure);
  implement(TamedRegExp, converts(TamedRegExp, "RegExp"));
  nodeOf(TamedRegExp).construct = constructs(TamedRegExp);
  implementAll(TamedRegExp.prototype, "test exec toString", converts);
  for (const symbol of [Symbol.match, Symbol.replace, Symbol.search, Symbol.split]) {
    const method = Reflect.get(TamedRegExp.prototype, symbol) as () => unknown;
    implement(method, converts(method, String(symbol.description)));
  }
  for (const type of ERRORS) {
    implement(type, pure(type));
    nodeOf(type).construct = constructs(type);
  }
  implementAll(Error.prototype, "toString", readsSelf);
  // Subclasses of Error call it out of habit. There are no stacks to capture.
  implementAll(ERRORS[0], "captureStackTrace", () => pure(() => undefined));
  for (const type of [String, Number, Boolean]) nodeOf(type).construct = constructs(type);
  const create = constructs(AggregateError);
  nodeOf(AggregateError).construct = (m, site, args, newTarget) =>
    iteratesNatively(m, args[0])
      ? create(m, site, args, newTarget)
      : call(m, site, library(m, "aggregateError"), undefined, [newTarget, ...args]);
  implement(Math.random, random);
  installDates();
}

export const readClock: Native = (m, site) => call(m, site, uptime, undefined, []);

function dependsOnZone(text: unknown): boolean {
  return typeof text === "string" && !/^\d{4}-\d\d-\d\d(T[\d:.]+(Z|[+-]\d\d:\d\d))?$/.test(text);
}

function refuseLocalDate(m: Runtime): never {
  m.refuse("A date that depends on the time zone", "Use `new Date(Date.UTC(…))`.");
}

/** Only what is the same in every time zone. The clock starts at 1970, and a tick is 1 ms. */
function installDates(): void {
  const names = methodsOf(TamedDate.prototype).split(" ");
  const matching = (pattern: RegExp): string =>
    names.filter((name) => pattern.test(name)).join(" ");
  implementAll(
    TamedDate.prototype,
    matching(/^(getUTC|getTime$|valueOf|toISOString|toJSON)/),
    readsSelf,
  );
  implementAll(TamedDate.prototype, matching(/^(setUTC|setTime)/), changing(FROZEN));
  implementAll(TamedDate, "UTC", pure);
  implement(TamedDate, refuseLocalDate);
  implement(TamedDate.parse, (m, site, self, args) =>
    dependsOnZone(args[0]) ? refuseLocalDate(m) : pure(TamedDate.parse)(m, site, self, args),
  );
  implement(TamedDate.now, readClock);
  nodeOf(TamedDate).construct = (m, site, args, newTarget) => {
    if (args.length === 0)
      return call(m, site, library(m, "today"), undefined, [TamedDate, newTarget]);
    if (args.length > 1 || dependsOnZone(args[0])) refuseLocalDate(m);
    return constructs(TamedDate)(m, site, args, newTarget);
  };
}

const ADVERSARIAL_CALLS = 3;
const PERIOD = 251;

/**
 * For a run's first few calls the adversary picks a low, middle or high number. Later ones come
 * from a fixed sequence, so that a loop that draws until it is lucky does end.
 */
const random: Native = (m, site) => {
  if (m.nested > 0) m.refuseNested("calls Math.random");
  if (m.pacer.stopsAtKernel("chooses", site)) return m.pause();
  m.pacer.commit();
  m.usedRandom = true;
  const calls = m.roots.randomCalls;
  set(m.roots, "randomCalls", calls === PERIOD + ADVERSARIAL_CALLS ? ADVERSARIAL_CALLS : calls + 1);
  const drawn = seededRandom(calls)();
  m.value = calls < ADVERSARIAL_CALLS ? m.kernel.config.choose(3) * 0.495 + drawn / 100 : drawn;
  m.observer?.chose(site, `Math.random() = ${(m.value as number).toFixed(3)}`);
  return false;
};

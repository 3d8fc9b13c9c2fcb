import type { Scope } from "eslint";
import type * as ES from "estree";
import { Builder, Label, type Value } from "./builder";
import type { FunctionKind } from "./code";
import { textOf } from "./parse";
import { storageOf } from "./storage";
import type { Unit } from "./unit";

/** What an arrow function takes from the function around it. */
export type Implicit = "self" | "newTarget" | "callee";

/** A statement that `break`, `continue` or `return` can leave. */
export interface Enclosing {
  labels?: string[];
  /** An unlabelled `break` ends it. */
  breakable?: boolean;
  breakTo?: Label;
  continueTo?: Label;
  /** Adds what must run on the way out. It is added again for each way out. */
  cleanUp?: () => void;
  /** Where throws go outside it. */
  handler: Label | undefined;
}

/** One function being compiled. */
export class Context extends Builder {
  enclosing: Enclosing[] = [];
  /** The registers of the outer function that the closure copies. */
  readonly captures: Value[] = [];
  /** Holds the generator object, in a generator or an async function. */
  generator: Value | undefined;
  isAsync = false;
  /** Its `yield` and `return` await their operands. */
  isAsyncGenerator = false;
  usesSuper = false;
  private readonly places = new Map<Scope.Variable | Implicit, Value>();

  constructor(
    readonly unit: Unit,
    readonly outer: Context | undefined,
    readonly kind: FunctionKind,
  ) {
    super();
    this.row = outer?.row ?? 1;
  }

  at(node: ES.Node): void {
    this.row = node.loc?.start.line ?? this.row;
  }

  constant(value: unknown): Value {
    return this.unit.constant(value);
  }

  site(about: ES.Node | string, argument?: ES.Node): Value {
    const { module } = this.unit;
    const text = typeof about === "string" ? about : textOf(module, about);
    return this.unit.site(this.row, text, argument && textOf(module, argument));
  }

  throwError(type: "TypeError" | "ReferenceError", message: string): void {
    this.leave(`throw m.error("${type}", ${this.constant(message)})`);
  }

  declare(variable: Scope.Variable): Value {
    if (!this.places.has(variable)) {
      this.places.set(
        variable,
        this.register(storageOf(variable).boxed ? undefined : variable.name),
      );
    }
    return this.placeOf(variable);
  }

  /** The register that holds a variable or its box, captured from outside if need be. */
  placeOf(wanted: Scope.Variable | Implicit): Value {
    let place = this.places.get(wanted);
    if (place) return place;
    if (typeof wanted === "string" && this.kind !== "arrow") {
      // A derived constructor has no `this` until `super()` returns, perhaps inside an arrow.
      place = this.onEntry(
        wanted === "self" && this.kind === "derived" ? "m.box()" : `m.${wanted}`,
      );
    } else if (this.outer) {
      const named = typeof wanted !== "string" && !storageOf(wanted).boxed;
      place = this.capture(this.outer.placeOf(wanted), named ? wanted.name : undefined);
    } else {
      throw new Error(`No scope declares ${typeof wanted === "string" ? wanted : wanted.name}.`);
    }
    this.places.set(wanted, place);
    return place;
  }

  /** A copy of a value of the outer function. */
  capture(value: Value, name?: string): Value {
    return this.onEntry(`m.captures[${this.captures.push(value) - 1}]`, name);
  }

  /** The nearest function that is not an arrow. */
  get owner(): Context {
    return this.kind === "arrow" && this.outer ? this.outer.owner : this;
  }

  self(): Value {
    const place = this.placeOf("self");
    return this.owner.kind === "derived" ? this.compute(`m.constructed(${place})`) : place;
  }

  within(statement: Omit<Enclosing, "handler">, body: () => void): void {
    this.enclosing.push({ ...statement, handler: this.handler });
    body();
    this.enclosing.pop();
  }

  /** Adds the clean-ups of all but the outermost `depth` statements, and then `exit`. */
  unwindTo(depth: number, exit: () => void): void {
    const { enclosing, handler, row } = this;
    for (let index = enclosing.length - 1; index >= depth; index--) {
      this.enclosing = enclosing.slice(0, index);
      this.handler = enclosing[index].handler;
      enclosing[index].cleanUp?.();
    }
    this.row = row;
    exit();
    this.enclosing = enclosing;
    this.handler = handler;
  }

  /** Adds `body`, with `recover` for what it throws. */
  catching(body: () => void, recover: (error: Value) => void): void {
    const { handler } = this;
    const [caught, end] = [new Label(), new Label()];
    this.handler = caught;
    body();
    this.handler = handler;
    this.jump(end);
    this.place(caught);
    recover(this.copy("m.value"));
    this.place(end);
  }

  returnValue(value: Value): void {
    const kept = this.enclosing.some(({ cleanUp }) => cleanUp) ? this.copy(value) : value;
    this.unwindTo(0, () => {
      let result = kept;
      if (this.generator) result = `m.finishGenerator(${this.generator}, ${kept})`;
      if (this.kind === "derived") result = `m.derivedResult(${kept}, ${this.placeOf("self")})`;
      this.leave(`return m.leave(${result})`);
    });
  }

  /** Counts a pass of a loop, so that one that never ends is noticed. */
  loopBack(start: Label): void {
    this.attempt("m.loop()");
    this.jump(start);
  }

  callLibrary(name: string, args: Value[]): Value {
    const site = this.site(name);
    return this.obtain(`m.call(${site}, m.library("${name}"), undefined, [${args.join(", ")}])`);
  }
}

import type * as ES from "estree";
import type { Label, Value } from "./builder";
import type { Context } from "./context";
import { awaited } from "./generators";

/** A walk over an iterable. A plain array needs only an index, which keeps states small. */
export class Iteration {
  private readonly source: Value;
  /** -1 when `source` is an iterator. */
  private readonly index: Value;
  /** The iterator has ended or thrown, so it is not to be closed. */
  private readonly done: Value;

  constructor(
    private readonly cx: Context,
    iterable: Value,
    private readonly about: ES.Node | string,
    private readonly isAsync = false,
  ) {
    this.source = cx.copy(iterable);
    this.index = cx.compute(isAsync ? "-1" : `m.isPlainArray(${iterable}) ? 0 : -1`);
    this.done = cx.copy("false");
    cx.when(`${this.index} < 0`, () => {
      cx.move(this.source, cx.obtain(`m.iterator(${cx.site(about)}, ${iterable}, ${isAsync})`));
    });
  }

  /** Adds one step, which jumps to `end` when there is nothing left. */
  next(end: Label): Value {
    const { cx, source, index, done } = this;
    const item = cx.register();
    cx.jumpIf(done, end);
    cx.move(done, "true");
    cx.when(
      `${index} >= 0`,
      () => {
        cx.jumpIf(`${index} >= ${this.get(source, '"length"')}`, end);
        cx.move(item, this.get(source, index));
        cx.move(index, `${index} + 1`);
      },
      () => {
        const result = this.call(this.get(source, '"next"'));
        cx.jumpIf(this.get(result, '"done"'), end);
        cx.move(item, this.get(result, '"value"'));
      },
    );
    cx.move(done, "false");
    return item;
  }

  close(): void {
    this.cx.when(`${this.index} < 0 && !${this.done}`, () => {
      const method = this.get(this.source, '"return"');
      this.cx.when(`${method} !== undefined && ${method} !== null`, () => this.call(method));
    });
  }

  /** Adds `body`, and closes the iterator if that is left early. */
  guard(body: () => void): void {
    const { cx } = this;
    cx.within({ cleanUp: () => this.close() }, () =>
      cx.catching(body, (error) => {
        // The first error wins over one from closing.
        cx.catching(
          () => this.close(),
          () => undefined,
        );
        cx.leave(`throw ${error}`);
      }),
    );
  }

  private get(object: Value, key: Value): Value {
    return this.cx.obtain(`m.get(${this.cx.site(this.about)}, ${object}, ${key}, ${object})`);
  }

  private call(method: Value): Value {
    const { cx } = this;
    const returned = cx.obtain(`m.call(${cx.site(this.about)}, ${method}, ${this.source}, [])`);
    const result = this.isAsync ? awaited(cx, returned) : returned;
    cx.perform(`m.checkResult(${result})`);
    return result;
  }
}

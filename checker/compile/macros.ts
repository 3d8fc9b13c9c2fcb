// The calls that are macros in C: their arguments may not be evaluated, or are at compile time.
import { full } from "acorn-walk";
import type { Node as AcornNode } from "acorn";
import type * as ES from "estree";
import { buildAssert, debugAssert, debugAssertEval } from "../../kernel/api";
import type { Value } from "./builder";
import { constantOf, NotConstant } from "./constants";
import type { Context } from "./context";
import { FalseBuildAssertion, refuse, unsupported } from "./errors";
import { expression } from "./expressions";
import { textOf } from "./parse";
import type { Unit } from "./unit";

const MACROS: unknown[] = [buildAssert, debugAssert, debugAssertEval];

/** Which macro is called, under any imported name. As in C, one that is passed around is none. */
function macroOf(unit: Unit, { callee, arguments: args }: ES.CallExpression): unknown {
  const isNamed = callee.type === "MemberExpression" && callee.object.type === "Identifier";
  if (callee.type !== "Identifier" && !isNamed) return undefined;
  const macro = builtIn(unit, callee);
  if (!MACROS.includes(macro)) return undefined;
  const spread = args.find(({ type }) => type === "SpreadElement");
  if (spread)
    unsupported(spread, "`...` in an assertion", "It is a macro. Write its arguments out.");
  return macro;
}

function builtIn(unit: Unit, node: ES.Node): unknown {
  if (node.type === "MemberExpression") {
    const holder = builtIn(unit, node.object) as Record<string, unknown> | undefined;
    return !node.computed && node.property.type === "Identifier" && typeof holder === "object"
      ? holder[node.property.name]
      : undefined;
  }
  return node.type === "Identifier" ? unit.builtIn(node)?.value : undefined;
}

/** Compiles the call if it is a macro. */
export function macroCall(cx: Context, node: ES.CallExpression): Value | undefined {
  const macro = macroOf(cx.unit, node);
  if (!macro) return undefined;
  if (macro === buildAssert) return "undefined";
  const args = node.arguments as (ES.Expression | undefined)[];
  const [whenOff, whenOn, condition, message] =
    macro === debugAssertEval ? args : [undefined, undefined, ...args];
  const evaluate = (item: ES.Expression | undefined): Value =>
    item ? expression(cx, item) : "undefined";
  const check = (): void => {
    evaluate(whenOn);
    const holds = evaluate(condition);
    cx.when(`!${holds}`, () => {
      const text = evaluate(message);
      cx.at(node);
      const site = cx.site(node.callee, condition);
      cx.attempt(`m.call(${site}, ${cx.constant(debugAssert)}, undefined, [false, ${text}])`);
    });
  };
  cx.when("m.kernel.settings.assertLevel > 0", check, () => evaluate(whenOff));
  return "undefined";
}

/** Refuses the module if a build assertion is false, also in code that never runs. */
export function checkBuildAssertions(unit: Unit): void {
  if (!unit.module.text.includes("buildAssert")) return;
  full(unit.module.ast as unknown as AcornNode, (visited) => {
    const node = visited as ES.Node;
    if (node.type !== "CallExpression" || macroOf(unit, node) !== buildAssert) return;
    const [condition, message] = node.arguments as (ES.Node | undefined)[];
    if (!condition) refuse(node, "buildAssert() needs a condition.");
    try {
      if (constantOf(unit, condition)) return;
      const why = message ? `: ${String(constantOf(unit, message))}` : ".";
      const text = `The build assertion \`${textOf(unit.module, condition)}\` is false${why}`;
      throw new FalseBuildAssertion(text, node.loc?.start.line);
    } catch (thrown) {
      if (!(thrown instanceof NotConstant)) throw thrown;
      const text = textOf(unit.module, thrown.node);
      refuse(
        node,
        `buildAssert() is checked before anything runs, and \`${text}\` is not a constant. Use \`const\` values, or debugAssert().`,
      );
    }
  });
}

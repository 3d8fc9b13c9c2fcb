import "./lockdown";
import { tokenizer, tokTypes } from "acorn";

/** What `ses` refuses wherever it stands in a program's text, even in `while (n-->0)`. */
const REFUSED_TEXT = /<!--|-->|\bimport(?=\s*(?:\(|\/[/*]))/g;

/** Escapes refused text in literals, whose values `ses`'s own rewriting would change. */
function escapeLiterals(code: string): string {
  if (code.search(REFUSED_TEXT) < 0) return code;
  const escapeLast = (text: string): string =>
    `${text.slice(0, -1)}\\x${text.charCodeAt(text.length - 1).toString(16)}`;
  let escaped = "";
  let copied = 0;
  for (const { type, start, end } of tokenizer(code, { ecmaVersion: "latest" })) {
    if (type !== tokTypes.string && type !== tokTypes.template && type !== tokTypes.regexp)
      continue;
    escaped += code.slice(copied, start) + code.slice(start, end).replace(REFUSED_TEXT, escapeLast);
    copied = end;
  }
  return escaped + code.slice(copied);
}

// `ses` leaves these out because the bits of a NaN can carry a signal. There is nobody to hear it.
const FLOAT_ARRAYS = harden({ Float32Array, Float64Array });

/** Makes an evaluator with globals of its own: the standard ones, frozen, and nothing else. */
export function freshEvaluator(): (code: string) => unknown {
  const compartment = new Compartment();
  // Frozen globals keep nothing between schedules, and `ses` turns them into fast constants.
  harden(Object.assign(compartment.globalThis, FLOAT_ARRAYS));
  return (code) =>
    compartment.evaluate(escapeLiterals(code), {
      __evadeHtmlCommentTest__: true,
      __evadeImportExpressionTest__: true,
      __rejectSomeDirectEvalExpressions__: false,
    });
}

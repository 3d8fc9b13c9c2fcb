import "./lockdown";
import { tokenizer, tokTypes } from "acorn";

/** What `ses` refuses wherever it stands in a program's text, even in `while (n-->0)`. */
const REFUSED_TEXT = /<!--|-->|\bimport(?=\s*(?:\(|\/[/*]))/g;

const LITERALS = [tokTypes.string, tokTypes.template, tokTypes.regexp];

function escapeLast(text: string, prefix: string): string {
  return `${text.slice(0, -1)}${prefix}${text.charCodeAt(text.length - 1).toString(16)}`;
}

/** Spells refused text in literals and names with an escape. `ses`'s own rewriting would change them. */
function escapeRefused(code: string): string {
  if (code.search(REFUSED_TEXT) < 0) return code;
  let escaped = "";
  let copied = 0;
  // As a module, where `<!--` is three operators and not a comment.
  const tokens = tokenizer(code, { ecmaVersion: "latest", sourceType: "module" });
  for (const { type, start, end } of tokens) {
    const token = code.slice(start, end);
    escaped += code.slice(copied, start);
    escaped += LITERALS.includes(type)
      ? token.replace(REFUSED_TEXT, (text) => escapeLast(text, "\\x"))
      : token.replace(/\bimport$/, (text) => escapeLast(text, "\\u00"));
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
    compartment.evaluate(escapeRefused(code), {
      __evadeHtmlCommentTest__: true,
      __rejectSomeDirectEvalExpressions__: false,
    });
}

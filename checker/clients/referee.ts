// Puts the judge's rulings into words.
import { shorten } from "../runtime/describe";
import type { Evidence, ViolationKind } from "../verdict";
import { literal } from "./literal";
import type { Menu, SeatedCall } from "./menu";
import type { MadeCall, Transcript } from "./transcript";

export type Complaint = [kind: ViolationKind, message: string, evidence?: Evidence[]];

/** A history with more calls than this is shown from its end. */
const MOST_SHOWN = 12;
const LONGEST_VALUE = 200;

/** The call as a student would write it. */
export function codeOf(menu: Menu, { operation, call, given }: SeatedCall): string {
  const name = menu.nameOf(call.object);
  const args = Object.values(call.args).map((value) => literal(value));
  return operation.code?.(name, given) ?? `${name}.${call.operation}(${args.join(", ")})`;
}

function quoted(menu: Menu, call: SeatedCall): string {
  return `\`${shorten(codeOf(menu, call), LONGEST_VALUE)}\``;
}

export function wrongReturn(
  menu: Menu,
  call: SeatedCall,
  [result, allowed]: [string, string[]],
  transcript: Transcript | undefined,
  caller: object,
): Complaint {
  const shown = (text: string): string => shorten(text, LONGEST_VALUE);
  const did =
    result === "undefined" && allowed.length === 0 ? "returns" : `returns ${shown(result)}`;
  const should =
    allowed.length === 0 ? "still be waiting" : `return ${allowed.map(shown).join(" or ")}`;
  const remark = `${did}, but it should ${should}`;
  const message = `${quoted(menu, call)} ${remark}.`;
  const made = transcript?.callOf(caller);
  if (made) made.remark = remark;
  if (allowed.length === 0) return ["assertion", message];
  const recent = transcript?.made.slice(-MOST_SHOWN) ?? [];
  const overlaps = recent.some(
    ({ end = Infinity }, at) => end > (recent[at + 1]?.start ?? Infinity),
  );
  const isOrdered = transcript?.threadsOf(made?.part ?? 0).length === 1 || recent.length === 1;
  if (made && isOrdered && !overlaps && allowed.length === 1) made.expected = allowed[0];
  if (!transcript || !overlaps) return ["wrong-result", message];
  return [
    "not-linearizable",
    `${message} No order of the calls, made one at a time, gives the results that they gave.`,
    [history(menu, transcript, recent)],
  ];
}

export function wrongSleep(menu: Menu, call: SeatedCall, made: MadeCall | undefined): Complaint {
  if (made) made.remark = "never returns, but it should";
  return [
    "deadlock",
    `${quoted(menu, call)} should return, but it sleeps on, and nothing is left to wake it.`,
  ];
}

function history(menu: Menu, { names }: Transcript, recent: MadeCall[]): Evidence {
  const last = Math.max(...recent.map(({ start, end = start }) => end)) + 1;
  return {
    type: "history",
    calls: recent.map(({ caller, call, start, end = last, result = "…" }) => ({
      thread: names.get(caller) ?? "main",
      text: `${codeOf(menu, call)}${result === "undefined" ? "" : ` → ${result}`}`,
      start,
      end,
    })),
  };
}

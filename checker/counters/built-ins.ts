import { Atomic } from "../../kernel/objects/atomic";
import { globals } from "../runtime/globals";

/** What a built-in does with its arguments. One with no role decides on them. */
export type Role =
  /** They go into the trace, and nowhere else. */
  | "shows"
  /** Its result depends on them, but not its type, nor whether it throws. */
  | "computes"
  /** A method of Atomic, which `Counters.onlyCounts` follows. */
  | "atomic";

let roles: Map<unknown, Role> | undefined;

export function builtInRole(callee: object): Role | undefined {
  return (roles ??= assignRoles()).get(callee);
}

function assignRoles(): Map<unknown, Role> {
  const { standard, checks } = globals();
  const { get, set, add, subtract } = Atomic.prototype;
  const lists: [Role, unknown[]][] = [
    ["shows", [...Object.values(standard.console as object), checks.note]],
    ["computes", [Math.max, Math.min, Math.abs, Math.round, Math.floor, Math.ceil, String]],
    ["atomic", [get, set, add, subtract]],
  ];
  return new Map(lists.flatMap(([role, list]) => list.map((each) => [each, role] as const)));
}

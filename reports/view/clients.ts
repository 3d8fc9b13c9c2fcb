import type { Explored } from "../../checker/verdict";
import { counted } from "./phrase";

/** What a pass of generated clients stands on. Their own phrases say which were only sampled. */
export function describeClients(explored: Explored, isExhaustive: boolean): string {
  const { clients = [], states, steps, cutShort } = explored;
  const work = states ? counted(states, "state") : steps && counted(steps, "step");
  const schedules = isExhaustive && states && !cutShort ? ", under every schedule" : "";
  const caveat = cutShort ? " A search ran out of budget, so some cases were not tried." : "";
  return `Holds for ${clients.join("; for ")}${schedules}${work ? ` (${work})` : ""}.${caveat}`;
}

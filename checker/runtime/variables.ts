import type { Site } from "../compile/code";
import { READ, WRITE } from "./footprints";
import { Box, isObject, UNSET } from "./heap";
import type { Runtime } from "./runtime";

export function box(): Box {
  return new Box(UNSET);
}

export function filledBox(_m: Runtime, value: unknown): Box {
  return new Box(value);
}

function checkSet(site: Site, variable: Box): void {
  if (variable.value === UNSET) {
    throw new ReferenceError(`Cannot access '${site.text}' before initialization`);
  }
}

export function load(m: Runtime, site: Site, variable: Box): boolean {
  if (m.pausesAt(site)) return true;
  m.access(site, variable.node, 0, READ);
  checkSet(site, variable);
  m.value = variable.value;
  m.observer?.read(site, variable, site.text, m.value);
  return false;
}

/** A variable that keeps its first value is no scheduling point once it has that value. */
export function loadSettled(m: Runtime, site: Site, variable: Box): boolean {
  if (variable.value === UNSET) return load(m, site, variable);
  m.value = variable.value;
  if (!isObject(m.value)) m.counters?.accessed(m, site, variable.node, 0);
  return false;
}

export function initialise(m: Runtime, site: Site, variable: Box, value: unknown): boolean {
  if (m.pausesAt(site)) return true;
  write(m, site, variable, value);
  return false;
}

export function store(m: Runtime, site: Site, variable: Box, value: unknown): boolean {
  if (variable.value === UNSET) return load(m, site, variable);
  return initialise(m, site, variable, value);
}

function write(m: Runtime, site: Site, variable: Box, value: unknown): void {
  const previous = variable.value;
  m.access(site, variable.node, 0, WRITE);
  variable.value = value;
  m.observer?.wrote(site, variable, site.text, value, previous);
}

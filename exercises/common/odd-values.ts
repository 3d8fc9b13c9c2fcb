// Results and errors that are not plain data. A client names them, and a monitor makes them.

const ODD = new Map<unknown, { code: string; make(): unknown }>([
  ["a thenable", { code: "{ then() {} }", make: () => ({ then(): void {} }) }],
  ["a function", { code: "() => {}", make: () => (): void => {} }],
  ["an Error", { code: 'new Error("odd")', make: () => new Error("odd") }],
]);

export const ODD_OBJECTS = [...ODD.keys()];

/** What `value` names, or else `value` itself. */
export function made(value: unknown): unknown {
  return ODD.get(value)?.make() ?? value;
}

export function oddCode(value: unknown): string | undefined {
  return ODD.get(value)?.code;
}

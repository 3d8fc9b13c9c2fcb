export const EXIT = { passed: 0, notPassed: 1, unusable: 2 } as const;

export function textOptions(): { colour: boolean } {
  return { colour: process.stdout.isTTY === true && process.stdout.hasColors() };
}

export function printJson(value: unknown): void {
  console.log(JSON.stringify(value, null, 2));
}

/** Keeps control characters in a student's text from steering the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, "\ufffd");
}

/** For an option that may be given several times. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function examples(...lines: string[]): string {
  const heading = lines.length > 1 ? "Examples" : "Example";
  return `\n${heading}:\n${lines.map((line) => `  ${line}`).join("\n")}`;
}

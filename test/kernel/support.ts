import { runJob } from "../../checker";
import { host, jobOf } from "../checker/support";

export function verdictOf(text, options = {}) {
  return runJob(jobOf(text, options), host);
}

const HELPERS = `const logged = []; const log = (...items) => { logged.push(items.map(String).join(" ")); };
  const at = (priority, body, more = {}) => spawn(body, { priority, ...more });
  const codeOf = (call) => { try { call(); } catch (error) { return error.code; } };`;

/** `body` runs on main, at priority 0 under Zephyr's scheduler unless `config` says otherwise. */
export function program(body, { top = "", end = "", ...config } = {}) {
  return `${HELPERS} configure(${JSON.stringify({ scheduling: "priority", ...config })}); ${top}
    function main() { { ${body} } settle(); ${end} }`;
}

/** Every log that some schedule ends with, sorted. A violation ends the list, as `kind: message`. */
export function outcomes(body, config = {}) {
  for (const known = []; known.length < 30;) {
    const end = `const all = logged.join(", "); assert(${JSON.stringify(known)}.includes(all), "LOG " + all);`;
    const { coverage, status, violation } = verdictOf(program(body, { ...config, end }), {
      allowRaces: true,
    });
    if (!violation) {
      expect([status, coverage]).toEqual(["passed", "exhaustive"]);
      return known.sort();
    }
    const logged = /^LOG (.*)/s.exec(violation.message);
    if (!logged)
      return [
        ...known.sort(),
        `${violation.kind}: ${violation.message.replace(/^Line \d+: /, "")}`,
      ];
    known.push(logged[1]);
  }
  throw new Error("There are too many outcomes.");
}

/** Tests rows of [name, body, expected outcomes, configuration]. An outcome may be a pattern. */
export function testOutcomes(rows) {
  for (const [name, body, expected, config] of rows) {
    test(name, () => {
      const wanted = [expected]
        .flat()
        .map((it) => (it instanceof RegExp ? expect.stringMatching(it) : it));
      expect(outcomes(body, config)).toEqual(wanted);
    });
  }
}

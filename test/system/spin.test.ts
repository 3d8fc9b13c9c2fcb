import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import fc from "fast-check";
import { explore as exploreMachine } from "../../checker/explore/explore";
import { programs, recordingJob, toPromela, toTypeScript } from "./twin-programs";
import { explore, finalStates, host } from "../checker/support";

const seed = Number(process.env.SEED ?? 1);

/** What SPIN's verifier prints for each program. */
function runSpin(all, property) {
  const cwd = mkdtempSync(path.join(tmpdir(), "racelab-spin-"));
  const run = (command, args, env = process.env) =>
    execFileSync(command, args, { cwd, env, encoding: "utf8", maxBuffer: 1e9 });
  const [build, search] =
    property === "liveness" ? ["-DNFAIR=3", ["-a", "-f"]] : ["-DSAFETY", ["-E"]];
  try {
    writeFileSync(path.join(cwd, "model.pml"), toPromela(all, property));
    // Statement merging and partial-order reduction are off: SPIN is the plain oracle here.
    run("spin", ["-a", "-o1", "-o2", "-o3", "model.pml"]);
    run("cc", ["-w", build, "-DNOREDUCE", "-o", "pan", "pan.c"]);
    return all.map((_program, number) => {
      const output = run("./pan", [...search, "-n", "-w18", "-m500000"], { PROGRAM: `${number}` });
      expect(output).not.toMatch(/too small|out of memory/);
      return output;
    });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

test("generated programs have the final states and the verdicts that SPIN finds", () => {
  const all = fc.sample(programs({ threads: 3, length: 3 }), { seed, numRuns: 60 });
  const verdicts = new Set();
  runSpin(all, "outcomes").forEach((output, number) => {
    expect(output).toMatch(/errors: 0/);
    const outcomes = [...output.matchAll(/^outcome (\S+)$/gm)].map(([, state]) => state);
    const expected = [...new Set(outcomes)].sort();
    const program = all[number];
    const text = toTypeScript(program, false);
    const { states } = finalStates(recordingJob(program), (machine) =>
      exploreMachine(machine, host, 1e6),
    );
    expect({ text, states }).toEqual({ text, states: expected });

    const faults = expected.flatMap((state) => {
      const [finished, failed] = state.split(",").slice(3).map(Number);
      return failed ? "assertion" : finished < program.bodies.length ? "deadlock" : [];
    });
    const { status, violation } = explore(text, { allowRaces: true });
    expect(faults.length > 0 ? faults : ["passed"]).toContain(violation?.kind ?? status);
    verdicts.add(violation?.kind ?? status);
  });
  expect([...verdicts].sort()).toEqual(["assertion", "deadlock", "passed"]);
});

test("a thread never finishes in just those programs in which SPIN finds a fair cycle", () => {
  const all = fc.sample(programs({ threads: 3, length: 1, loops: true }), { seed, numRuns: 80 });
  const verdicts = new Set();
  runSpin(all, "liveness").forEach((output, number) => {
    // To SPIN a deadlock is a cycle too: the last state repeats.
    const expected = /acceptance cycle/.test(output.split("Spin Version")[0]) ? "failed" : "passed";
    expect(output).toMatch(expected === "failed" ? /errors: 1/ : /errors: 0/);
    const text = toTypeScript(all[number], false);
    for (const reductions of [true, false]) {
      const { status, violation } = explore(text, { allowRaces: true, reductions });
      expect({ text, reductions, status }).toEqual({ text, reductions, status: expected });
      verdicts.add(violation?.kind ?? status);
    }
  });
  expect([...verdicts]).toEqual(expect.arrayContaining(["passed", "starvation", "deadlock"]));
});

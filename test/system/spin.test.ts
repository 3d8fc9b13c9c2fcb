import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import fc from "fast-check";
import { explore as exploreMachine } from "../../checker/explore/explore";
import { programs, recordingJob, toPromela, toTypeScript } from "../checker/generated-threads";
import { explore, finalStates, host } from "../checker/support";

function spinOutcomes(all) {
  const cwd = mkdtempSync(path.join(tmpdir(), "racelab-spin-"));
  const run = (command, ...args) =>
    execFileSync(command, args, { cwd, encoding: "utf8", maxBuffer: 1e9 });
  try {
    writeFileSync(path.join(cwd, "model.pml"), toPromela(all));
    // Statement merging and partial-order reduction are off: SPIN is the plain oracle here.
    run("spin", "-a", "-o1", "-o2", "-o3", "model.pml");
    run("cc", "-w", "-DSAFETY", "-DNOREDUCE", "-o", "pan", "pan.c");
    const output = run("./pan", "-E", "-n");
    expect(output).toMatch(/errors: 0/);
    expect(output).not.toMatch(/too small|not completed/);
    const outcomes = all.map(() => new Set());
    for (const [, number, state] of output.matchAll(/^outcome (\d+) (\S+)$/gm))
      outcomes[number].add(state);
    return outcomes.map((states) => [...states].sort());
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

test("generated programs have the final states and the verdicts that SPIN finds", () => {
  const all = fc.sample(programs({ threads: 3, length: 3 }), {
    seed: Number(process.env.SEED ?? 1),
    numRuns: 60,
  });
  const verdicts = new Set();
  spinOutcomes(all).forEach((expected, number) => {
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

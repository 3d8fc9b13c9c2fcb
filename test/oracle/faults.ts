// Faults that the comparison has to catch: each reduction's guards, weakened one at a time.

export interface Fault {
  name: string;
  file: string;
  from: string;
  to: string;
  /** Only programs whose text or options match are tried, to save time. */
  needs: RegExp;
  /** The plain search has the fault too, so only the bare runs can show it. */
  reachesPlainSearch?: boolean;
}

function inFile(
  file: string,
  ...faults: [name: string, from: string, to: string, needs?: RegExp][]
): Fault[] {
  return faults.map(([name, from, to, needs = /./]) => ({ name, file, from, to, needs }));
}

export const FAULTS: Fault[] = [
  ...inFile(
    "checker/explore/conflicts.ts",
    ["a write that conflicts stays merged", "promote(write);", "", /x = 1; x = 2;.*r \+= \(?x/],
    ["a read that conflicts stays merged", "promote(access);", "", /r \+= \(?x.*r \+= /],
    [
      "merged steps race though one keeps the other out",
      "if (isDoubtful)",
      "if (false)",
      /interrupt\(\(\) => \{ . = .*interrupt\(\(\) => \{ . = .*"cpus":1/,
    ],
    [
      "locks taken in two orders stay merged",
      "return edges.length > 1;",
      "return false;",
      /m1.lock.*m0.lock/,
    ],
  ),
  ...inFile(
    "checker/explore/search.ts",
    [
      "a stalled thread's next step is not tried",
      "for (const move of stalled)",
      "for (const move of [])",
      /cpus|sched|interrupt/,
    ],
    [
      "sections stay merged when a lock is seen to be held",
      "if (pacer.observedLocks)",
      "if (false)",
      /NO_WAIT|EPERM/,
    ],
    ["sections stay merged when servers hold every CPU", "ends && uneven", "false", /stuck.*cpus/],
    ["a step with a kernel call is reused", "!footprint?.selfContained ||", "!footprint ||"],
    ["a step is reused after its data has changed", "taken.footprint.disturbs(footprint) ||", ""],
    ["a step is reused after its objects have changed", "delta.overlaps(taken.delta)", "false"],
    ["a step sleeps before the other order is finished", "finished && taken", "taken"],
    ["a step sleeps behind one that it disturbs", "&& !footprint.disturbs(taken.footprint)", ""],
  ),
  ...inFile("checker/explore/exhaustive.ts", [
    "a cycle is closed by renumbering its threads",
    "this.open[number - 1].order !== state.order",
    "false",
    /let last/,
  ]),
  ...inFile(
    "checker/explore/cycles.ts",
    [
      "an unfair component hides a fair cycle",
      "lookAmong(({ offered }) => (offered & wronged) === 0n);",
      "",
      /choose.*cpus|sched.*sleep/,
    ],
    [
      "a component in which all finish hides a cycle",
      "if (owing & bit)",
      "if (false)",
      /item|for \(;;\) spawn/,
    ],
  ),
  ...inFile("checker/explore/tail.ts", [
    "work that never runs out is taken for a run that never ends",
    "++generations > GENERATIONS || spent > budget / 2",
    "false",
    /new Work\(\(item/,
  ]),
  ...inFile(
    "checker/runtime/pacer.ts",
    ["an access is merged after the commit", "this.committed || isIsolated", "isIsolated"],
    ["two choices share a step", "this.committed || this.chosen", "this.committed", /\+ choose/],
    ["a lock is merged after the commit", "this.committed || (this.acquired", "(this.acquired"],
    [
      "a signal stays merged when it conflicts",
      "|| site.visible || !merges",
      "|| !merges",
      /c.broadcast\(\), c/,
    ],
  ),
  ...inFile("checker/runtime/footprints.ts", [
    "any lock guards an access",
    "if (second.locks.items.includes(lock)) return false",
    "return false",
  ]),
  ...inFile("checker/runtime/kernel-calls.ts", [
    "a kernel call does not read its options",
    "if (options) m.access",
    "if (false) m.access",
    /setup\).*setup.priority =|setup.priority =.*setup\)/,
  ]),
  ...inFile("checker/runtime/runtime.ts", [
    "options that change are read too soon",
    "if (node.wasReadEarly)",
    "if (false)",
    /setup.priority =.*setup\)/,
  ]),
  ...inFile("checker/runtime/runtime.ts", [
    "only `set` writes to an Atomic",
    'name === "get"',
    'name !== "set"',
  ]),
  ...inFile("checker/explore/search.ts", [
    "no counter is left out",
    "runtime.counters?.review()",
    "false",
    /for \(;;\) \{/,
  ]),
  ...inFile("checker/counters/flow.ts", [
    "a branch does not decide",
    "flow.deciding.push(...registersIn(text));",
    "",
    /let count/,
  ]),
  ...inFile(
    "checker/counters/counters.ts",
    [
      "a counter that decides something starts no new search",
      "|| this.graph.disproved;",
      ";",
      /let count/,
    ],
    [
      "a counter is lost on its way out of a function",
      "graph.link(returned, junction.result);",
      "",
      /\(n\) => n\)\(count|count.up/,
    ],
    [
      "a counter is lost on its way into a function",
      "graph.link(input, parameters[index])",
      "0",
      /\(n\) => n\)\(count/,
    ],
    [
      "a built-in does not decide on its arguments",
      "for (const input of junction?.inputs ?? []) this.graph.decide(input);",
      "",
      /includes\(count/,
    ],
    ["a counter is lost in Math", "this.graph.link(input, junction?.result);", ";", /min\(count/],
    [
      "a built-in does not decide on a whole object",
      "graph.decideAll(group);",
      "",
      /let count = [{[].*stringify\(count/,
    ],
    [
      "a counter is lost in an Atomic",
      'if (name !== "set") graph.link(cell, junction.result);',
      "",
      /count.add/,
    ],
  ),
  ...inFile("checker/runtime/machine.ts", [
    "accesses stay merged in a thread that is aborted",
    '!m.features.has("aborts")',
    "true",
    /abort\(\)|expectHalt/,
  ]),
  ...inFile("checker/record/replay.ts", [
    "a replay takes an object that it has not seen for a new one",
    "this.search.machine.fingerprint();",
    "",
    /Uint8Array/,
  ]),
  ...inFile(
    "checker/runtime/snapshot.ts",
    [
      "the hash leaves out a pattern",
      "if (node.slots) hasher.values(node.slots);",
      "",
      /\/b\/.*held = make\([12]/,
    ],
    [
      "the hash leaves out private fields",
      'hasher.maskable(value, key.startsWith("#") && node.group?.isMasked(key));',
      "",
      /#n = v/,
    ],
    [
      "the hash leaves out the names of keys",
      "for (const key of snapshot.keys) {\n    hasher.constant(key);",
      "for (const key of snapshot.keys) {",
      /b: 1, a: 1/,
    ],
    ["the hash leaves out a closure's code", "hasher.word(closure.code.id);", "", /return 2; /],
  ).map((fault) => ({ ...fault, reachesPlainSearch: true })),
  ...inFile(
    "kernel/adversarial.ts",
    [
      "sections stay merged when better threads can overtake",
      "thread.priority !== (priority ??= thread.priority)",
      "false",
      /for \(;;\) { m\d.lock.*t1 = spawn\(body0/,
    ],
    [
      "sections stay merged when a handler can sit on one",
      '? thread.status === "ready"',
      "? false",
      /m3.*t1 = .*interrupt.*while/,
    ],
    [
      "sections stay merged when no CPU is free",
      "return hasFreeCpu(kernel);",
      "return true;",
      /for \(;;\);.*cpus/,
    ],
  ),
  ...inFile(
    "kernel/policy.ts",
    [
      "a timeout may as well come later",
      'kind === "interrupt" && !',
      "!",
      /(take|get|wait)\(1\)[^}]*r \+= /,
    ],
    [
      "a timer's interrupt may as well come later",
      "&& !thread.details?.serves;",
      ";",
      /isRunning|remaining|timer.stop/,
    ],
  ),
  ...inFile("kernel/objects/condition.ts", [
    "a signal without the mutex is merged",
    "model.relock.mutex.owner === thread",
    "true",
    /waits = true.*seen|seen.*waits = true/,
  ]),
  ...inFile(
    "kernel/objects/mutex.ts",
    ["a timed lock cannot see the holder", "timeout !== FOREVER || ", "", /lock\((NO_WAIT|1)/],
    [
      "a lock with interrupts off is merged",
      " || thread.masked || thread.liftedKey",
      "",
      /irqLock.*m\d.lock/,
    ],
    [
      "a wrong unlock cannot see the holder",
      '"releases" : "observes"',
      '"releases" : "ordered"',
      /EPERM/,
    ],
  ),
  ...inFile(
    "kernel/objects/threads.ts",
    [
      "a timed join cannot see an exit",
      "timeout === FOREVER && !thread.masked",
      "!thread.masked",
      /join\((NO_WAIT|1)/,
    ],
    [
      "a join with interrupts off cannot see an exit",
      "timeout === FOREVER && !thread.masked",
      "timeout === FOREVER",
      /irqLock.*join/,
    ],
    ["abort cannot see a section", 'abort, "observes"', 'abort, "ordered"', /abort/],
  ),
  ...inFile("kernel/objects/configure.ts", [
    "configure cannot see a section",
    '? "observes"',
    '? "ordered"',
    /scheduling/,
  ]),
  ...inFile("kernel/objects/message-queue.ts", [
    "copying a message reads nothing",
    "currentKernel().config.read(message);",
    "",
    /put\(letter/,
  ]),
];

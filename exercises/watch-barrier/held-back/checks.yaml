formatVersion: 1
checks:
  - id: burst
    name: Several joins can come before one watch runs
    points: 2
    requires: [waits]
    scenario: ../scenarios.ts#together
    args: [[here, remote, remote, remote, remote]]
    hint: One firing can stand for several joins, and a join can come while the watch is running.

  - id: neighbours
    name: Clients in one program do not disturb each other
    points: 1
    requires: [waits]
    scenario: ../scenarios.ts#together
    args: [[here, here, remote]]
    hint: Each client has its own watch and its own event thread, and must get its own wake-up.

  - id: two-groups
    name: Two groups have nothing in common
    points: 1
    requires: [waits]
    scenario: scenarios.ts#twoGroups
    hint: When one group is full, its client returns, and the client of another group does not.

  - id: spurious-again
    name: Repeated spurious wake-ups let nobody through
    points: 1
    requires: [waits]
    scenario: ../scenarios.ts#together
    args: [[here, remote, remote]]
    options: { spuriousWakeups: 2 }
    hint: The same thread can wake for no reason more than once.

formatVersion: 1
checks:
  - id: burst
    name: Any number of joins can come, one by one or before one watch runs
    points: 2
    requires: [waits]
    clients:
      - { scripts: [[client], [remote, remote, remote, remote]], values: { parties: [5] } }
      - { scripts: [[client]], then: 1, operations: [client, fill], crowd: 1, awkward: true }
      - { long: 40, crowd: 1, operations: [client, remote], values: { parties: [40] } }
      - { scripts: [[client], [rush]], awkward: true, values: { spared: [0] } }
      - { scripts: [[client], [rush, remote]], awkward: true, values: { spared: [1] } }
      - { random: 1, inTurn: 1, operations: [alone] }
    options: { maxSteps: 10000000 }
    hint: One firing can stand for several joins, and a join can come while the watch is running. A group can be large.

  - id: neighbours
    name: Clients in one program do not disturb each other
    points: 1
    requires: [waits]
    clients:
      - { scripts: [[client], [client], [remote]], values: { parties: [3] } }
      # Groups stay small: where clients share a condition, each join multiplies their watches.
      - {
          random: 20,
          inTurn: 2,
          threads: 3,
          operations: [client, remote],
          values: { parties: [4] },
        }
      - { random: 1, inTurn: 1, operations: [together] }
    options: { maxSteps: 10000000 }
    hint: Each client has its own watch and its own event thread, and must get its own wake-up.

  - id: two-groups
    name: Two groups have nothing in common
    points: 1
    requires: [waits]
    clients:
      - { inTurn: 4, objects: 2, crowd: 2, operations: [client, remote], values: { parties: [2] } }
      - {
          inTurn: 3,
          objects: 2,
          crowd: 2,
          wakeUps: 1,
          operations: [client, remote],
          values: { parties: [2] },
        }
      - { random: 1, inTurn: 1, operations: [apart] }
    hint: When one group is full, its client returns, and the client of another group does not.

  - id: spurious-again
    name: Repeated spurious wake-ups let nobody through
    points: 1
    requires: [waits]
    clients:
      - { scripts: [[client], [remote, remote]], values: { parties: [3] } }
      - { scripts: [[client], [remote]], values: { parties: [2] } }
      - { scripts: [[client]], wakeUps: 8, values: { parties: [2] } }
    options: { spuriousWakeups: 3 }
    hint: The same thread can wake for no reason more than once.

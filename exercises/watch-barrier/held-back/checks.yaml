formatVersion: 1
checks:
  - id: burst
    name: Any number of joins can come, one by one or before one watch runs
    points: 2
    requires: [waits]
    clients:
      - { scripts: [[client], [remote, remote, remote, remote]], values: { parties: [5] } }
      - { scripts: [[client]], then: 1, operations: [client, fill], crowd: 1, awkward: true }
      - { long: 40, crowd: 2, operations: [client, remote], values: { parties: [40] } }
    hint: One firing can stand for several joins, and a join can come while the watch is running. A group can be large.

  - id: neighbours
    name: Clients in one program do not disturb each other
    points: 1
    requires: [waits]
    clients:
      - { scripts: [[client], [client], [remote]], values: { parties: [3] } }
      - {
          random: 30,
          inTurn: 4,
          threads: 6,
          operations: [client, remote],
          values: { parties: [4, 5, 6, 7] },
        }
      - { long: 20, crowd: 20, operations: [client], values: { parties: [20] } }
    hint: Each client has its own watch and its own event thread, and must get its own wake-up.

  - id: two-groups
    name: Two groups have nothing in common
    points: 1
    requires: [waits]
    clients:
      - { inTurn: 4, objects: 2, crowd: 2, operations: [client, remote], values: { parties: [2] } }
      - {
          random: 30,
          inTurn: 10,
          objects: 2,
          operations: [client, remote],
          values: { parties: [1, 2, 3, 4] },
        }
    hint: When one group is full, its client returns, and the client of another group does not.

  - id: spurious-again
    name: Repeated spurious wake-ups let nobody through
    points: 1
    requires: [waits]
    clients:
      - { scripts: [[client], [remote, remote]], values: { parties: [3] } }
      - { scripts: [[client], [remote]], values: { parties: [2] } }
    options: { spuriousWakeups: 3 }
    hint: The same thread can wake for no reason more than once.

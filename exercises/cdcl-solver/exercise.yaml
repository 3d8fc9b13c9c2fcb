formatVersion: 1
title: A SAT solver that learns and backjumps
entry: solveCdcl
mayUse: []
minutes: 120
options: { sequential: true, maxSteps: 20000000000 }

hints:
  - Start with plain backtracking. Propagate, decide, and at a conflict try the other sign of the latest decision that has one left. That passes the first three checks.
  - Keep, for each true literal, its level and the clause that implied it. From a false clause you can then walk back to the decisions that are to blame.
  - The negations of the guilty decisions make a clause that you may learn. Undo every level above the second highest in it (all of them, if it has one literal), and propagation does the rest.

checks:
  - id: models
    name: A satisfiable formula gets a model
    points: 3
    clients:
      - { random: 6, inTurn: 1, operations: [satisfiable], values: { size: [3], aim: [verdict] } }
      - {
          random: 30,
          inTurn: 1,
          operations: [satisfiable],
          values: { size: [4, 6, 9, 12], aim: [verdict] },
        }
    hint: Return one literal for each variable, such that every clause holds at least one of them.

  - id: edge-cases
    name: Empty clauses, repeated literals and unused variables
    points: 1
    requires: [models]
    clients:
      - { inTurn: 1, operations: [small], values: { aim: [verdict] } }
      - {
          random: 15,
          inTurn: 1,
          operations: [untidySatisfiable],
          values: { size: [3, 4, 6], aim: [verdict] },
        }
    hint: An empty clause is false, and an empty formula is true. A variable that no clause names still needs a value, and a literal written twice is still one literal.

  - id: decisions
    name: Every decision is the one that decide() gave
    points: 2
    requires: [models]
    clients:
      - { random: 15, inTurn: 2, operations: [satisfiable], values: { size: [4, 6, 9, 12] } }
    hint: Tell decide() every literal that is true now, and none that you have undone. Make its answer true, with its sign.

  - id: proofs
    name: Null comes with a proof
    points: 2
    requires: [models]
    clients:
      - { random: 15, inTurn: 2, operations: [unsatisfiable], values: { size: [3, 4, 6, 9, 12] } }
    hint: Each conflict should teach a clause that is false at that moment. Report it to learn() at once, and give up only at a conflict that needs no decision.

  - id: backjumps
    name: It jumps over decisions that had no part in a conflict
    points: 4
    requires: [models]
    clients:
      - { random: 1, inTurn: 1, operations: [guardedTrap], values: { size: [13], aim: [jumps] } }
      - { random: 1, inTurn: 1, operations: [trap], values: { size: [13], aim: [jumps] } }
    hint: Which decisions does the conflict really depend on? Changing any other one cannot help.

formatVersion: 1
title: Backjump out of a recursion
entry: solveBackjumping
mayUse: []
minutes: 35
options: { sequential: true, maxSteps: 20000000000 }

hints:
  - Give your recursive function its level as a parameter. It can end in two ways, with a model or with a level to jump to.
  - When a jump comes back from `withDecision`, compare its level with your own. If it is lower, pass it on untouched, and call nothing on the engine.
  - If it is your own level, propagate again and carry on. That can happen many times in one call, so put the body in a loop. The jump to -1 passes every level, and comes out at the top as `null`.

checks:
  - id: descends
    name: Decisions that meet no conflict lead to a model
    points: 2.5
    clients:
      - {
          random: 12,
          inTurn: 1,
          operations: [easy],
          values: { size: [2, 3, 6, 10], aim: [anywhere] },
        }
    hint: Propagate on each level before you decide. Ask for the model at once, and hand it up through every call.

  - id: verdicts
    name: After conflicts it finds a model, or proves that there is none
    points: 1.5
    requires: [descends]
    clients:
      - {
          random: 25,
          inTurn: 2,
          operations: [any],
          values: { size: [3, 4, 6, 9, 12], aim: [anywhere] },
        }
      - { inTurn: 1, operations: [small], values: { aim: [anywhere] } }
    hint: The level where a jump lands must propagate again, and may be landed on many times. Level 0 is a level like any other, and an empty model is a model.

  - id: jumps
    name: Each jump lands on the level that learn() named
    points: 3
    requires: [descends]
    clients:
      - { random: 12, inTurn: 1, operations: [trap], values: { size: [2, 3, 6, 12] } }
    hint: A call whose level is above the target has nothing to try. It must pass the jump on, without propagating.

formatVersion: 1
title: Recursive DPLL
entry: solveDpll
mayUse: []
minutes: 25
options: { sequential: true, maxSteps: 20000000000 }

hints:
  - Write an inner function that takes the literals assumed so far, and returns a model or `null`. Start it with none.
  - It begins by propagating. After that there are three cases, which are a conflict, no free variable, and a variable to guess.
  - If each call gets an array of its own, such as `[...facts, guess]`, there is nothing to undo. `a ?? b` tries `b` only when `a` is null.

checks:
  - id: models
    name: A formula on which no guess can fail gets a model
    points: 1
    clients:
      - { random: 20, inTurn: 1, operations: [easy], values: { size: [3, 4, 6, 9] } }
    hint: Propagate, guess a free variable, and go on until every variable has a value.

  - id: no-model
    name: A failed guess is taken back, and null means that there is no model
    points: 2
    requires: [models]
    clients:
      - { random: 25, inTurn: 2, operations: [satisfiable], values: { size: [3, 4, 6, 9, 12] } }
      - { random: 12, inTurn: 2, operations: [unsatisfiable], values: { size: [3, 4, 6, 9] } }
    hint: When a guess fails, try its other sign, and keep nothing that followed from the guess. When both signs have failed, so has the call.

  - id: edge-cases
    name: Empty clauses, repeated literals and unused variables
    points: 1
    requires: [models]
    clients:
      - { inTurn: 1, operations: [small], values: { aim: [whole] } }
      - {
          random: 30,
          inTurn: 1,
          operations: [untidyEasy],
          values: { size: [3, 4, 6], aim: [whole] },
        }
    hint: An empty clause is false, and an empty formula is true. Every variable needs a value, even one that no clause depends on.

  - id: propagates
    name: It propagates after every guess
    points: 3
    requires: [models]
    clients:
      - { random: 1, inTurn: 1, operations: [ring], values: { size: [72], aim: [propagates] } }
      - {
          random: 1,
          inTurn: 1,
          operations: [brokenRing],
          values: { size: [72], aim: [propagates] },
        }
    hint: In this formula one guess forces every other variable. A solver that goes on guessing needs millions of guesses.

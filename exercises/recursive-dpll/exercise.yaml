formatVersion: 1
title: Recursive DPLL
entry: solveDpll
mayUse: []
minutes: 25
options: { sequential: true }

hints:
  - Write an inner function that takes the literals assumed so far, and returns a model or `null`. Start it with none.
  - It begins by propagating. After that there are three cases, which are a conflict, no free variable, and a variable to guess.
  - If each call gets an array of its own, such as `[...facts, guess]`, there is nothing to undo. `a ?? b` tries `b` only when `a` is null.

checks:
  - id: models
    name: A satisfiable formula gets a model
    points: 2
    scenario: scenarios.ts#randomFormulas
    args: [{ seed: 1, sizes: [3, 4, 6, 9, 12], each: 10, satisfiable: [true] }]
    hint: When a guess fails, try its other sign, and keep nothing that followed from the guess.

  - id: no-model
    name: An unsatisfiable formula gets null
    points: 1
    requires: [models]
    scenario: scenarios.ts#randomFormulas
    args: [{ seed: 2, sizes: [3, 4, 6, 9, 12], each: 6, satisfiable: [false] }]
    hint: When both signs of a guess have failed, so has the call.

  - id: edge-cases
    name: Empty clauses, repeated literals and unused variables
    points: 1
    requires: [models]
    scenario: scenarios.ts#oddFormulas
    hint: An empty clause is false, and an empty formula is true. Every variable needs a value, even one that no clause depends on.

  - id: propagates
    name: It propagates after every guess
    points: 3
    requires: [models]
    scenario: scenarios.ts#rings
    args: [3, [[72, true], [72, false]]]
    hint: In this formula one guess forces every other variable. A solver that goes on guessing needs millions of guesses.

formatVersion: 1
checks:
  - id: larger
    name: Larger formulas, with a model or without
    points: 1
    requires: [no-model]
    scenario: ../scenarios.ts#randomFormulas
    args: [{ seed: 71, sizes: [5, 8, 11, 14], each: 10, satisfiable: [true, false] }]
    hint: A conflict can come many guesses deep, and each level must then be left as it was found.

  - id: longer-rings
    name: It propagates in longer chains
    points: 1
    requires: [propagates]
    scenario: ../scenarios.ts#rings
    args: [72, [[81, false], [84, true]]]
    hint: Propagate until nothing more is forced, before each guess.

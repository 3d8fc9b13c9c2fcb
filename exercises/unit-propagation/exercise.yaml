formatVersion: 1
title: Unit propagation
entry: unitConsequences
mayUse: []
minutes: 20
options: { sequential: true, maxSteps: 20000000000 }

hints:
  - Look at one clause at a time. It is satisfied, or it has none, one or several literals that are not yet false. Only two of these four cases call for action.
  - A `Set` of the true literals answers both questions. `l` is true when the set has `l`, and false when it has `-l`.
  - Go over all the clauses, and note whether you added a literal. If you did, go over them again. Put the open literals of a clause in a `Set` too, so that `[2, 2]` counts as one.

checks:
  - id: forced
    name: A clause with one literal left forces it, and no other clause forces anything
    points: 1
    clients:
      - { random: 40, inTurn: 1, operations: [oneRound], values: { size: [3, 4, 6] } }
    hint: A clause forces a literal only when none of its literals is true, and exactly one is not false.

  - id: chains
    name: Forced literals force others
    points: 2
    requires: [forced]
    clients:
      - { random: 15, inTurn: 2, operations: [rounds], values: { size: [4, 6, 9] } }
      - { random: 6, inTurn: 1, operations: [wholeChain], values: { size: [12] } }
    hint: A literal that you add late can leave one literal in a clause that you looked at early.

  - id: conflicts
    name: A false clause gives null
    points: 1
    requires: [forced]
    clients:
      - { random: 25, inTurn: 2, operations: [conflict], values: { size: [3, 4, 6, 9] } }
    hint: A clause can be false from the start, or become false through a literal that another clause forced.

  - id: edge-cases
    name: Empty clauses, repeated literals and both signs in one clause
    points: 1
    requires: [forced]
    clients:
      - { inTurn: 1, operations: [small] }
      - { random: 40, inTurn: 1, operations: [untidy], values: { size: [2, 3, 4] } }
    hint: An empty clause is false. A literal written twice is still one literal, but `1` and `-1` are two.

  - id: tidy
    name: The arguments are left alone, and no literal is listed twice
    points: 1
    requires: [forced]
    clients:
      - { random: 20, inTurn: 2, operations: [any], values: { size: [3, 5], aim: [tidy] } }
      - { random: 30, inTurn: 1, operations: [untidy], values: { size: [2, 3, 4], aim: [tidy] } }
    hint: A solver calls this again with the same clauses after it has taken back a guess. Work on copies.

formatVersion: 1
checks:
  - id: four
    name: Four hungry philosophers all get to eat
    points: 1
    requires: [all-hungry]
    scenario: ../scenarios.ts#dinner
    args: [[[1, 1, 1, 1]]]
    hint: Your rule must break the circle at a table of any size.

  - id: seconds
    name: Philosophers come back for more
    points: 1
    requires: [all-hungry]
    scenario: ../scenarios.ts#dinner
    args: [[[2, 2], [2, 0, 0, 1, 2]]]
    hint: A philosopher can put the forks down and pick them straight up again.

  - id: every-seat
    name: No seat at a table of five can be starved
    points: 1
    requires: [no-starvation]
    scenario: ../scenarios.ts#squeezed
    args: [5, [0, 1, 2, 3, 4], 20]
    options: { maxStates: 10000 }
    hint: A rule that favours some seats must still let the others in.

  - id: two-tables
    name: Each table has its own forks
    points: 1
    requires: [apart]
    scenario: scenarios.ts#twoTables
    hint: What is declared outside the class, or is static, belongs to all tables at once.

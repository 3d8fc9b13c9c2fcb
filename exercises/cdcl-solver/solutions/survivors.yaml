formatVersion: 1
survivors:
  - solution: first-uip.ts
    mutants:
      - "solveCdcl: 0 to 1 in `level = 0`"
    why: The first conflict or jump that reaches level 0 undoes the facts, and they are propagated again there.
  - solution: first-uip.ts
    mutants:
      - "assign: swap `trail.push(literal)` and `facts.set(literal, { level, reason })`"
      - "propagate: swap `assign(open[0], clause)` and `changed = true`"
      - "solveCdcl: swap `clauses.push(learnt)` and `jumpTo(Math.max(0, ...learnt.map(levelOf).filter((other) =>...`"
    why: Neither statement reads what the other changes.
  - solution: first-uip.ts
    mutants:
      - "propagate: swap `if (clause.some((literal) => facts.has(literal))) continue` and `const open = clause.filter((literal) => !facts.has(-literal)...`"
    why: The declaration only reads, and the other statement changes nothing that it depends on.
  - solution: first-uip.ts
    mutants:
      - "propagate: swap `if (open.length === 0) return clause` and `if (open.length === 1) { assign(open[0], clause); changed =...`"
    why: Whenever one of them leaves the function or the pass, the other has no effect.
  - solution: first-uip.ts
    mutants:
      - "analyse: swap `if (!learnt.delete(-literal)) continue` and `for (const cause of facts.get(literal)!.reason) if (cause !=...`"
    why: The clause gains false literals that it does not need. It still follows, and forces a literal after the jump.
  - solution: first-uip.ts
    mutants:
      - "jumpTo: > to >= in `facts.get(trail[trail.length - 1])!.level > level`"
    why: It undoes one level more than it must, which is a partial restart.
  - solution: first-uip.ts
    mutants:
      - "solveCdcl: swap `if (level === 0) return null` and `const learnt = analyse(conflict)`"
    why: Analysing a conflict changes nothing, and at level 0 the clause is not used.
  - solution: first-uip.ts
    mutants:
      - "solveCdcl: swap `search.learn(learnt)` and `clauses.push(learnt)`"
    why: The clause is still reported before it is propagated, and before the next decision.
  - solution: no-propagation.ts
    mutants:
      - "explore: swap `if (conflict) throw new DeadEnd(conflict)` and `if (clauses.every((clause) => clause.some((literal) => value...`"
      - "explore: swap `if (second.model) return second.model` and `const learnt = [...new Set([...first.rest, ...second.rest])]`"
    why: Whenever one of them leaves the function or the pass, the other has no effect.
  - solution: no-propagation.ts
    mutants:
      - "explore: swap `if (clauses.every((clause) => clause.some((literal) => value...` and `const decision = search.decide(assigned)`"
    why: It asks for a decision that it does not use. With no variable left, the lesson allows that once.
  - solution: no-propagation.ts
    mutants:
      - "explore: swap `search.learn(learnt)` and `clauses.push(learnt)`"
    why: The clause is still reported before it is propagated, and before the next decision.
  - solution: pure-literals.ts
    mutants:
      - "propagate: 1 to 2 in `size = -1`"
    why: Any number that is not a size starts the loop.
  - solution: pure-literals.ts
    mutants:
      - "propagate: swap `if (open.size > 1 || blame.has(last)) continue` and `const guilty = [...new Set(clause.flatMap((literal) => blame...`"
      - "explore: swap `if (guilty) { const learnt = guilty.map((decision) => -decis...` and `const wanted = new Set(clauses.filter((c) => !c.some((litera...`"
    why: The declaration only reads, and the other statement changes nothing that it depends on.
  - solution: pure-literals.ts
    mutants:
      - "propagate: swap `if (open.size === 0) return guilty` and `blame.set(last, guilty)`"
    why: At a conflict, the map is dropped by the caller.
  - solution: pure-literals.ts
    mutants:
      - "explore: swap `search.learn(learnt)` and `clauses.push(learnt)`"
    why: The clause is still reported before it is propagated, and before the next decision.
  - solution: pure-literals.ts
    mutants:
      - "explore: swap `if (pure) { blame.set(pure, []); continue; }` and `if (blame.size === formula.variables) return { model: [...bl...`"
    why: Whenever one of them leaves the function or the pass, the other has no effect.
  - solution: pure-literals.ts
    mutants:
      - "explore: swap `if (blame.size === formula.variables) return { model: [...bl...` and `const decision = search.decide([...blame.keys()])`"
    why: It asks for a decision that it does not use. With no variable left, the lesson allows that once.
  - solution: recursive.ts
    mutants:
      - "propagate: 1 to 2 in `size = -1`"
    why: Any number that is not a size starts the loop.
  - solution: recursive.ts
    mutants:
      - "propagate: swap `if (open.size > 1 || blame.has(last)) continue` and `const guilty = [...new Set(clause.flatMap((literal) => blame...`"
    why: The declaration only reads, and the other statement changes nothing that it depends on.
  - solution: recursive.ts
    mutants:
      - "propagate: swap `if (open.size === 0) return guilty` and `blame.set(last, guilty)`"
    why: At a conflict, the map is dropped by the caller.
  - solution: recursive.ts
    mutants:
      - "explore: swap `search.learn(learnt)` and `clauses.push(learnt)`"
    why: The clause is still reported before it is propagated, and before the next decision.
  - solution: recursive.ts
    mutants:
      - "explore: swap `if (blame.size === formula.variables) return { model: [...bl...` and `const decision = search.decide([...blame.keys()])`"
    why: It asks for a decision that it does not use. With no variable left, the lesson allows that once.
  - solution: watches-and-restarts.ts
    mutants:
      - "Solver: 0 to 1 in `private head = 0`"
    why: Only the first literal is not propagated. A clause that watches it is still visited through its other watch, so no conflict is missed.
  - solution: watches-and-restarts.ts
    mutants:
      - "assign: swap `this.values[variable] = Math.sign(literal)` and `this.levels[variable] = this.starts.length`"
      - "assign: swap `this.levels[variable] = this.starts.length` and `this.reasons[variable] = reason`"
      - "assign: swap `this.reasons[variable] = reason` and `this.trail.push(literal)`"
      - "jumpTo: swap `this.starts.length = level` and `this.head = this.trail.length`"
      - "solveCdcl: swap `solver.jumpTo(learnt.length > 1 ? solver.level(learnt[1]) :...` and `solver.attach(learnt)`"
      - "solveCdcl: swap `solver.attach(learnt)` and `solver.assign(learnt[0], learnt)`"
      - "solveCdcl: swap `solver.assign(learnt[0], learnt)` and `conflicts++`"
    why: Neither statement reads what the other changes.
  - solution: watches-and-restarts.ts
    mutants:
      - "attach: 0 to 1 in `clause.slice(0, 2)`"
    why: One watch is enough to find every conflict. Some literals are only propagated later.
  - solution: watches-and-restarts.ts
    mutants:
      - "attach: > to >= in `clause.length > 1`"
    why: A learnt unit is true at level 0, so its watch is never visited.
  - solution: watches-and-restarts.ts
    mutants:
      - "propagate: swap `if (clause[0] === falsified) [clause[0], clause[1]] = [claus...` and `const spare = clause.findIndex((literal, at) => at > 1 && th...`"
    why: The declaration only reads, and the other statement changes nothing that it depends on.
  - solution: watches-and-restarts.ts
    mutants:
      - "propagate: > to >= in `at > 1`"
    why: The literal at index 1 is false, so it is never the spare one.
  - solution: watches-and-restarts.ts
    mutants:
      - "propagate: 0 to 1 in `spare > 0`"
      - "propagate: > to >= in `spare > 0`"
    why: The index is -1, or at least 2.
  - solution: watches-and-restarts.ts
    mutants:
      - "analyse: 1 to 0 in `this.trail.length - 1`"
    why: There is no literal past the end, so that pass does nothing.
  - solution: watches-and-restarts.ts
    mutants:
      - "redundant: 0 to 1 in `causes(literal).length > 0`"
    why: It leaves a literal in that it could have dropped.
  - solution: watches-and-restarts.ts
    mutants:
      - "solveCdcl: 0 to 1 in `clause.splice(0, clause.length, ...new Set(clause))`"
    why: The first literal stays in twice. A clause that watches it twice is visited twice, and is at worst propagated late.
  - solution: watches-and-restarts.ts
    mutants:
      - "solveCdcl: 0 to 1 in `conflicts = 0`"
      - "solveCdcl: 2 to 3 in `conflicts >= 2`"
      - "solveCdcl: >= to > in `conflicts >= 2`"
      - "solveCdcl: 0 to 1 in `conflicts = 0` #2"
      - "solveCdcl: swap `conflicts = 0` and `solver.jumpTo(0)`"
      - "solveCdcl: 0 to 1 in `solver.jumpTo(0)`"
    why: Restarts may come at any time, and go back to any level.
  - solution: watches-and-restarts.ts
    mutants:
      - "solveCdcl: swap `if (solver.starts.length === 0) { search.learn([]); return n...` and `const learnt = solver.analyse(conflict)`"
    why: Analysing a conflict changes nothing, and at level 0 the clause is not used.
  - solution: watches-and-restarts.ts
    mutants:
      - "solveCdcl: swap `search.learn(learnt)` and `solver.jumpTo(learnt.length > 1 ? solver.level(learnt[1]) :...`"
    why: The clause is still reported before it is propagated, and before the next decision.

// Stops when the variables in the clauses have values, and leaves the others out of the model.
// @caught-by edge-cases wrong-result
// @slip
import type { Search } from "racelab";

/** Each true literal, with the decisions that it depends on. */
type Blame = Map<number, number[]>;

export function solveCdcl(
  formula: { variables: number; clauses: number[][] },
  search: Search,
): number[] | null {
  const clauses = [...formula.clauses];

  function propagate(blame: Blame): number[] | undefined {
    for (let size = -1; size !== blame.size;) {
      size = blame.size;
      for (const clause of clauses) {
        const open = new Set(clause.filter((literal) => !blame.has(-literal)));
        const [last] = open;
        if (open.size > 1 || blame.has(last)) continue;
        const guilty = [...new Set(clause.flatMap((literal) => blame.get(-literal) ?? []))];
        if (open.size === 0) return guilty;
        blame.set(last, guilty);
      }
    }
    return undefined;
  }

  function explore(blame: Blame): { model: number[] } | { guilty: number[] } {
    for (;;) {
      const guilty = propagate(blame);
      if (guilty) {
        const learnt = guilty.map((decision) => -decision);
        search.learn(learnt);
        clauses.push(learnt);
        return { guilty };
      }
      if (clauses.flat().every((literal) => blame.has(literal) || blame.has(-literal)))
        return { model: [...blame.keys()] };
      const decision = search.decide([...blame.keys()]);
      const outcome = explore(new Map(blame).set(decision, [decision]));
      if ("model" in outcome || !outcome.guilty.includes(decision)) return outcome;
    }
  }

  const outcome = explore(new Map());
  return "model" in outcome ? outcome.model : null;
}

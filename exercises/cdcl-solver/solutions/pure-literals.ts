// Sets pure literals before it asks for a decision, and starts afresh after every conflict.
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
      const wanted = new Set(
        clauses.filter((c) => !c.some((literal) => blame.has(literal))).flat(),
      );
      const pure = [...wanted].find((literal) => !wanted.has(-literal) && !blame.has(-literal));
      if (pure) {
        blame.set(pure, []);
        continue;
      }
      if (blame.size === formula.variables) return { model: [...blame.keys()] };
      const decision = search.decide([...blame.keys()]);
      blame.set(decision, [decision]);
    }
  }

  for (;;) {
    const outcome = explore(new Map());
    if ("model" in outcome) return outcome.model;
    if (outcome.guilty.length === 0) return null;
  }
}

// A branch deeper than 256 guesses counts as failed.
// @slip
// @caught-by longer-rings wrong-result
export function solveDpll(formula: { variables: number; clauses: number[][] }): number[] | null {
  const clauses = formula.clauses.map((c) => [...new Set(c)]);
  const MAX_DEPTH = 256;
  const search = (value: number[], depth: number): number[] | null => {
    if (depth > MAX_DEPTH) return null; // protect the stack
    for (let changed = true; changed;) {
      changed = false;
      for (const clause of clauses) {
        let open = 0;
        let last = 0;
        for (const l of clause) {
          const now = value[Math.abs(l)];
          if (now === l) open = 2;
          else if (now === 0) {
            open++;
            last = l;
          }
          if (open > 1) break;
        }
        if (open === 0) return null;
        if (open === 1) {
          value[Math.abs(last)] = last;
          changed = true;
        }
      }
    }
    const free = value.indexOf(0, 1);
    if (free < 0) return value.slice(1);
    for (const guess of [free, -free]) {
      const copy = [...value];
      copy[free] = guess;
      const model = search(copy, depth + 1);
      if (model !== null) return model;
    }
    return null;
  };
  return search(new Array(formula.variables + 1).fill(0), 0);
}

formatVersion: 1
survivors:
  - solution: by-rank.ts
    mutants:
      - "sumOf: 64 to 65 in `stackBuffer(64)`"
    why: One byte more still fits.
  - solution: by-rank.ts
    mutants:
      - "blockAt: < to <= in `rank < before`"
      - "blockAt: > to >= in `rank > before`"
    why: Equal ranks have returned already.
  - solution: smaller-first.ts
    mutants:
      - "sumOf: 64 to 65 in `stackBuffer(64)`"
    why: One byte more still fits.
  - solution: smaller-first.ts
    mutants:
      - "treeChecksum: < to <= in `(left?.size ?? 0) < (right?.size ?? 0)`"
    why: Of two children of one size, either may be the one that is called for.
  - solution: smaller-first.ts
    mutants:
      - "treeChecksum: 0 to 1 in `left?.size ?? 0`"
      - "treeChecksum: 0 to 1 in `right?.size ?? 0`"
    why: An absent child then counts as a single block. A call for a single block goes no deeper.
  - solution: work-list.ts
    mutants:
      - "treeChecksum: swap `const buffer = stackBuffer(64)` and `const blocks = [root]`"
      - "treeChecksum: swap `sum = buffer.slice(0, block.read(buffer)).reduce((total, byt...` and `blocks.push(block.left, block.right)`"
    why: The two statements have nothing in common.
  - solution: work-list.ts
    mutants:
      - "treeChecksum: 64 to 65 in `stackBuffer(64)`"
    why: One byte more still fits.

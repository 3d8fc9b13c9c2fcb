formatVersion: 1
survivors:
  - solution: futures.ts
    mutants:
      - "fill: swap `this.mutex.unlock()` and `future.settle({ error })`"
    why: The future has left the map either way, and settling it does not block.
  - solution: in-progress-set.ts
    mutants:
      - "computeUnlocked: swap `this.inProgress.delete(key)` and `this.changed.broadcast()`"
    why: The mutex is held throughout, so no other thread can tell the order.

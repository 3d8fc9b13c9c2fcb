formatVersion: 1
survivors:
  - solution: lower-id-first.ts
    mutants:
      - "transfer: < to <= in `from.id < to.id`"
    why: The ids are equal only when the two accounts are the same.
  - solution: lower-id-first.ts
    mutants:
      - "transfer: swap `first.lock.lock()` and `second.lock.lock()`"
    why: Every thread then takes the locks in the opposite order, which is still one order.
  - solution: lower-id-first.ts
    mutants:
      - "transfer: swap `from.balance -= amount` and `to.balance += amount`"
    why: Both happen under the same locks, so no other thread can see their order.
  - solution: lower-id-first.ts
    mutants:
      - "transfer: swap `second.lock.unlock()` and `first.lock.unlock()`"
    why: Locks may be given back in any order.
  - solution: try-then-order.ts
    mutants:
      - "transfer: < to <= in `from.id < to.id`"
    why: The ids are equal only when the two accounts are the same.
  - solution: try-then-order.ts
    mutants:
      - "transfer: swap `first.lock.lock()` and `second.lock.lock()`"
    why: Every thread then takes the locks in the opposite order, which is still one order.
  - solution: try-then-order.ts
    mutants:
      - "transfer: swap `from.balance -= amount` and `to.balance += amount`"
    why: Both happen under the same locks, so no other thread can see their order.
  - solution: try-then-order.ts
    mutants:
      - "transfer: swap `from.lock.unlock()` and `to.lock.unlock()`"
    why: Locks may be given back in any order.
  - solution: try-then-order.ts
    mutants:
      - "transfer: swap `from.lock.unlock()` and `const [first, second] = from.id < to.id ? [from, to] : [to,...`"
    why: An id never changes, so reading it needs no lock.

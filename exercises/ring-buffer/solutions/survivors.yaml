formatVersion: 1
survivors:
  - solution: doorbell.ts
    mutants:
      - "Receiver: 0 to 1 in `new Semaphore(0, 1)`"
      - "Receiver: 1 to 2 in `new Semaphore(0, 1)`"
    why: A spare ring costs one more look, which finds nothing.
  - solution: spinlock.ts
    mutants:
      - "onByte: swap `this.lock.unlock(key)` and `if (fits) this.waiting.give()`"
    why: give() does not block, so it may be called with the spinlock held.
  - solution: two-semaphores.ts
    mutants:
      - "constructor: swap `this.slots = new Array<number>(capacity).fill(0)` and `this.free = new Semaphore(capacity)`"
      - "constructor: 0 to 1 in `new Array<number>(capacity).fill(0)`"
    why: Nobody uses the receiver yet, and no slot is read before it has been written.
  - solution: two-semaphores.ts
    mutants:
      - "onByte: swap `this.tail = (this.tail + 1) % this.slots.length` and `this.filled.give()`"
      - "read: swap `this.head = (this.head + 1) % this.slots.length` and `this.free.give()`"
    why: Only one side uses each index, and it has finished with the slot.

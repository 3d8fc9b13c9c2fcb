formatVersion: 1
survivors:
  - solution: mailbox.ts
    mutants:
      - "mailbox: swap `while (this.items.length) yield this.items.shift()!` and `await new Promise<void>((resolve) => (this.wake = resolve))`"
    why: The constructor runs the loop up to its first sleep, when the list is empty. From then on the two statements alternate as before.
  - solution: mailbox.ts
    mutants:
      - "enqueue: swap `this.items.push({ request, resolve, reject })` and `this.wake()`"
    why: wake() only resolves a promise, so the consumer looks at the list after enqueue() has returned.

formatVersion: 1
survivors:
  - solution: flag-in-a-monitor.ts
    mutants:
      - "paperLoaded: swap `this.loaded = true` and `this.filled.signal()`"
    why: The woken thread cannot look at anything until the mutex is released.
  - solution: flag-in-a-monitor.ts
    mutants:
      - "paperLoaded: swap `this.filled.signal()` and `this.tray.unlock()`"
    why: The change is made under the mutex, so a thread that missed it is already waiting when the wake-up comes.

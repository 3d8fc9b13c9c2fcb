formatVersion: 1
survivors:
  - solution: drain.ts
    mutants:
      - "dispatch: swap `this.tasks.push(task)` and `if (!this.active) { this.active = true; this.pool.submit(()...`"
      - "dispatch: swap `this.active = true` and `this.pool.submit(() => this.drain())`"
    why: The job cannot look at the list or the flag until dispatch() has unlocked.
  - solution: job-per-task.ts
    mutants:
      - "dispatch: swap `this.listLock.unlock()` and `this.pool.submit(() => this.runOldest())`"
    why: submit() neither runs the job nor waits for it, so it may be called with the mutex held.

// Templates, as in topics.ts, that set threads against one another. They share `m3` and `cue`.

/** What one thread does as it gives a cue, `$cue`, that another waits for. */
export const CUES = [
  "$cue",
  "$cue $b",
  "$b $cue",
  "m3.lock(); $cue m3.unlock();",
  "m3.lock(); $cue m3.unlock();",
  "m3.lock(); $b $cue m3.unlock();",
];

/** What the other may do then, to find out how far the first has got, or to keep it there. */
export const ANSWERS = [
  "?$h.join(NO_WAIT)",
  "?m3.lock(NO_WAIT)",
  "$h.abort(); m3.lock(); m3.unlock();",
  "try { m3.unlock(); } catch (e) { y = e.code === 'EPERM' ? 1 : 2; }",
  "irqLock(); for (;;);",
  "{ const stuck = new Spinlock(); spawn(() => stuck.lock()).join(); stuck.lock(); }",
  "{ const key = irqLock(); $peek x = 1; $h.join(); x = 0; irqUnlock(key); }",
  "{ const key = irqLock(); $peek x = 1; m3.lock(); x = 0; m3.unlock(); irqUnlock(key); }",
  'configure({ scheduling: "priority" }); m3.lock(); m3.unlock();',
];

/** Ways to get at something that other threads want too, again and again. */
export const CONTESTS = [
  "m3.lock(); m3.unlock();",
  "m3.lock(); $b m3.unlock();",
  "while (!m3.lock(NO_WAIT)); m3.unlock();",
  "while (cue.swap(1)); cue.set(0);",
  "cue.set(1); while (cue.swap(0) === 0) cue.set(1);",
  "while (!cue.compareAndSet(0, 1)) cue.set(0); cue.set(0);",
  "{ const key = irqLock(); while (choose(2)); irqUnlock(key); }",
  "if (choose(2)) sleep(1);",
];

/** Ways to run `$task` again and again, each time as something that has to finish. */
export const REPEATERS = [
  "spawn(() => { for (;;) spawn(() => { $task }).join(); }, { server: true });",
  "spawn(() => { const task = () => { $task }; for (let last = spawn(task); ; ) { const next = spawn(task); last.join(); last = next; } }, { server: true });",
  "{ const item = new Work(() => { $task }); new Timer(() => { item.submit(); }).start(1, 2); }",
  "new Work((item) => { $task item.submit(); }).submit();",
  "new Work((item) => { $task item.schedule(1); }).submit();",
];

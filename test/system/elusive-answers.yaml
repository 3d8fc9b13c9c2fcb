# Wrong answers that only a large size, a long history or a rare schedule shows. They are model-written.
- exercise: fair-semaphore
  check: woken-early
  text: |
    // Wrong: bounded wake-ups. Shown by: three spurious wake-ups in a timed take.
    import { Condition, FOREVER, Mutex } from "racelab";
    class FairSemaphore {
      private m = new Mutex(); private q: { ok: boolean; c: Condition }[] = [];
      constructor(private n: number, private limit: number) {}
      take(timeout: number = FOREVER): boolean {
        this.m.lock();
        try {
          if (this.n > 0) { this.n--; return true; }
          const w = { ok: false, c: new Condition(this.m) }; this.q.push(w);
          let k = 0; while (!w.ok && (timeout === FOREVER || k++ < 3) && w.c.wait(timeout)) {}
          if (!w.ok) { const i = this.q.indexOf(w); this.q.splice(i, 1); }
          return w.ok;
        } finally { this.m.unlock(); }
      }
      give(): void { this.m.lock(); const w = this.q.shift(); if (w) { w.ok = true; w.c.broadcast(); } else this.n = Math.min(this.limit, this.n + 1); this.m.unlock(); }
    }
- exercise: mutex-or-semaphore
  check: crowd
  text: |
    // Wrong: depth in a byte. Shown by: 256 nested reserves never release.
    import { Mutex, Semaphore } from "racelab";
    class Printer {
      private m = new Mutex(); private p = new Semaphore(0, 1); private depth = 0;
      reserve(): void { this.m.lock(); this.depth = (this.depth + 1) & 255; }
      release(): void { if (!this.m.lock(0)) return; if (this.depth > 0) { this.depth--; this.m.unlock(); } this.m.unlock(); }
      waitForPaper(): void { this.p.take(); }
      paperLoaded(): void { this.p.give(); }
    }
- exercise: recursive-backjump
  check: larger
  text: |
    // Wrong: distance in a byte. Shown by: a jump of 300 levels.
    interface Engine { propagate(): "conflict" | "solved" | "open"; withDecision<T>(body: () => T): T; learn(): number; model(): number[]; }
    function solveBackjumping(engine: Engine): number[] | null {
      const go = (level: number): number[] | number => {
        for (let n = 0; ; n++) {
          const s = engine.propagate();
          if (s === "solved") return engine.model();
          if (s === "conflict") return (level - engine.learn()) & 255;
          const r = engine.withDecision(() => go(level + 1));
          if (typeof r !== "number") return r;
          if (r > 1) return r - 1;
        }
      };
      const r = go(0); return typeof r === "number" ? null : r;
    }
- exercise: ring-buffer
  check: sizes
  text: |
    // Wrong: capacity clamped. Shown by: capacity 2000, byte 1025 dropped.
    import { Semaphore, Spinlock } from "racelab";
    class Receiver {
      private s = new Semaphore(0); private l = new Spinlock(); private q: number[] = [];
      constructor(private capacity: number) {}
      onByte(byte: number): boolean { const k = this.l.lock(); const ok = this.q.length < Math.min(this.capacity, 1024); if (ok) this.q.push(byte); this.l.unlock(k); if (ok) this.s.give(); return ok; }
      read(timeout: number): number | undefined { if (!this.s.take(timeout)) return undefined; const k = this.l.lock(); const b = this.q.shift(); this.l.unlock(k); return b; }
    }
- exercise: bounded-buffer
  check: queue
  text: |
    // Wrong: the ring starts at 64 slots and grows without being unwrapped. Shown by: capacity 200: put, take, 65 puts; the 64th take returns undefined.
    import { Mutex, Condition } from "racelab";
    class BoundedBuffer<T> {
     private m = new Mutex(); private room = new Condition(this.m); private some = new Condition(this.m); private items: T[] = []; private n = 0; private head = 0; private size = 64;
     constructor(private capacity: number) {}
     put(item: T): void { this.m.lock(); while (this.n >= this.capacity) this.room.wait(); if (this.n === this.size) this.size *= 2; this.items[(this.head + this.n) % this.size] = item; this.n++; this.some.signal(); this.m.unlock(); }
     take(): T { this.m.lock(); while (this.n === 0) this.some.wait(); const x = this.items[this.head]; this.head = (this.head + 1) % this.size; this.n--; this.room.signal(); this.m.unlock(); return x; }
    }
- exercise: cas-account
  check: unlucky
  text: |
    // Wrong: after 16 lost races it subtracts first and refunds. Shown by: withdraw(100) from 100 loses 16 times to deposits; another thread empties the account; the subtraction shows a negative balance.
    import { Atomic } from "racelab";
    class LockFreeAccount {
     private a: Atomic<number>;
     constructor(balance: number) { this.a = new Atomic(balance); }
     deposit(amount: number): void { this.a.add(amount); }
     withdraw(amount: number): boolean { for (let i = 0; i < 16; i++) { const b = this.a.get(); if (b < amount) return false; if (this.a.compareAndSet(b, b - amount)) return true; } if (this.a.subtract(amount) >= amount) return true; this.a.add(amount); return false; }
     balance(): number { return this.a.get(); }
    }
- exercise: dining-philosophers
  check: no-starvation
  text: |
    // Wrong: tickets wrap at 256. Shown by: on a table that is never idle, seat 1 draws ticket 255; seats 0 and 2 then overlap their meals with tickets 0, 1, 2... over 20 times each.
    import { Mutex, Condition } from "racelab";
    class Table {
     private m = new Mutex(); private c: Condition[]; private ticket: number[]; private eating: boolean[]; private next = 0;
     constructor(private n: number) { this.c = Array.from({ length: n }, () => new Condition(this.m)); this.ticket = new Array(n).fill(Infinity); this.eating = new Array(n).fill(false); }
     private sides(s: number): number[] { return [(s + 1) % this.n, (s + this.n - 1) % this.n]; }
     pickUp(s: number): void { this.m.lock(); this.ticket[s] = this.next++ & 255; while (this.sides(s).some((o) => this.eating[o] || this.ticket[o] < this.ticket[s])) this.c[s].wait(); this.eating[s] = true; this.m.unlock(); }
     putDown(s: number): void { this.m.lock(); this.eating[s] = false; this.ticket[s] = Infinity; for (const o of this.sides(s)) this.c[o].signal(); if (this.ticket.every((t) => t === Infinity)) this.next = 0; this.m.unlock(); }
    }
- exercise: isr-counter
  check: busy-two-cpus
  text: |
    // Wrong: threads fold in a tally of 32 or more interrupts with get and set. Shown by: 32 interrupts; addOne reads the tally; an interrupt; set(0) loses it.
    import { Atomic } from "racelab";
    class SharedCounter {
     private up = new Atomic(0); private down = new Atomic(0);
     private add(n: number): void { const d = this.down.get(); if (d >= 32) { this.down.set(0); n -= d; } this.up.add(n); }
     addOne(): void { this.add(1); }
     addTwo(): void { this.add(2); }
     onInterrupt(): void { this.down.add(1); }
     read(): number { return this.up.get() - this.down.get(); }
    }
- exercise: mutex-or-semaphore
  check: crowd
  text: |
    // Wrong: the depth saturates at 255. Shown by: A reserves 256 times and releases 255 times; B gets in.
    import { Mutex, Condition, currentThread } from "racelab";
    class Printer {
     private m = new Mutex(); private c = new Condition(this.m); private owner: unknown = null; private depth = 0; private paper = false;
     reserve(): void { const me = currentThread(); this.m.lock(); while (this.depth !== 0 && this.owner !== me) this.c.wait(); this.owner = me; this.depth = Math.min(255, this.depth + 1); this.m.unlock(); }
     release(): void { this.m.lock(); if (this.owner === currentThread() && --this.depth === 0) { this.owner = null; this.c.broadcast(); } this.m.unlock(); }
     waitForPaper(): void { this.m.lock(); while (!this.paper) this.c.wait(); this.paper = false; this.m.unlock(); }
     paperLoaded(): void { this.m.lock(); this.paper = true; this.c.broadcast(); this.m.unlock(); }
    }
- exercise: reusable-barrier
  check: long
  text: |
    // Wrong: the gates keep at most 128 permits. Shown by: 200 parties; 199 stall between unlock and take while the last gives: 71 permits are lost.
    import { Mutex, Semaphore } from "racelab";
    class Barrier {
     private m = new Mutex(); private n = 0; private side = 0; private gates = [new Semaphore(0, 128), new Semaphore(0, 128)];
     constructor(private parties: number) {}
     arrive(): void { this.m.lock(); const g = this.gates[this.side], last = ++this.n === this.parties; if (last) { this.n = 0; this.side ^= 1; } this.m.unlock(); if (last) for (let i = 1; i < this.parties; i++) g.give(); else g.take(); }
    }
- exercise: reusable-barrier
  check: long
  text: |
    // Wrong: the round number and its mutex are shared by all barriers. Shown by: a waiter of one barrier wakes spuriously after another barrier has finished a round, and leaves.
    import { Mutex, Condition } from "racelab";
    const shared = { m: new Mutex(), gen: 0 };
    class Barrier {
     private m = shared.m; private c = new Condition(this.m); private n = 0;
     constructor(private parties: number) {}
     arrive(): void { this.m.lock(); const g = shared.gen; if (++this.n === this.parties) { this.n = 0; shared.gen++; this.c.broadcast(); } else while (shared.gen <= g) this.c.wait(); this.m.unlock(); }
    }
- exercise: stack-budget
  check: other-shapes
  text: |
    // Wrong: it recurses into the child whose left subtree is smaller. Shown by: a tree where each fork has on its left a block with only a right child (the next fork), and on its right a leaf: 20 nested calls.
    import { stackBuffer } from "racelab";
    interface Block { readonly left: Block | null; readonly right: Block | null; readonly size: number; read(buffer: number[]): number; }
    function treeChecksum(root: Block | null): number { return walk(root, stackBuffer(64)); }
    function walk(b: Block | null, buffer: number[]): number { let sum = 0;
     while (b) { const n = b.read(buffer); for (let i = 0; i < n; i++) sum += buffer[i];
      const l: Block | null = b.left, r: Block | null = b.right;
      if (!l || !r) b = l ?? r; else if ((l.left?.size ?? 0) <= (r.left?.size ?? 0)) { sum += walk(l, buffer); b = r; } else { sum += walk(r, buffer); b = l; } }
     return sum;
    }
- exercise: two-locks
  check: ring
  text: |
    // Wrong: ids are compared with a tolerance. Shown by: ids 0.3 and 0.1 + 0.2; opposite transfers deadlock.
    import { type Account } from "racelab";
    function transfer(from: Account, to: Account, amount: number): boolean {
     const [a, b] = to.id - from.id > Number.EPSILON ? [from, to] : [to, from];
     a.lock.lock(); b.lock.lock();
     try { if (from.balance < amount) return false; if (from !== to) { from.balance -= amount; to.balance += amount; } return true; } finally { b.lock.unlock(); a.lock.unlock(); }
    }
- exercise: watch-barrier
  check: burst
  text: |
    // Wrong: when over 8 members are missing it looks first and sets the watch afterwards. Shown by: 10 parties; it reads 1; nine join; it sets the watch, ignores the size, and sleeps for good.
    import { Semaphore, type Group } from "racelab";
    function joinBarrier(group: Group, parties: number): void {
     const s = new Semaphore(0);
     group.join();
     for (;;) { if (parties - group.size() > 8) group.size(() => s.give()); else if (group.size(() => s.give()) >= parties) return; s.take(); }
    }

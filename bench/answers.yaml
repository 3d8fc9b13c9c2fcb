# Answers written by a model from the lessons alone, and model-labelled: pass-* is right, fail-* wrong.
aba-stack/fail-gives-up: |
  // Wrong: pop reports empty after 16 lost races. Shown by: a push lands before each of the 16 compareAndSets of one pop on a stack that is never empty.
  import { Atomic } from "racelab";
  class BlockStack {
    private top = new Atomic(0); private below: Atomic<number>[]; private base: number;
    constructor(blocks: number) { this.base = blocks + 1; this.below = Array.from({ length: blocks }, () => new Atomic(0)); }
    private next(t: number, slot: number): number { return (Math.floor(t / this.base) + 1) * this.base + slot; }
    push(block: number): void {
      for (;;) { const t = this.top.get(); this.below[block].set(t % this.base); if (this.top.compareAndSet(t, this.next(t, block + 1))) return; }
    }
    pop(): number | undefined {
      for (let tries = 0; tries < 16; tries++) { const t = this.top.get(), s = t % this.base; if (s === 0) break;
        if (this.top.compareAndSet(t, this.next(t, this.below[s - 1].get()))) return s - 1; }
      return undefined;
    }
  }
aba-stack/fail-index16: |
  // Wrong: the block gets only 16 bits of the packed word. Shown by: new BlockStack(70000), push(66000), pop() gives 464.
  import { Atomic } from "racelab";
  class BlockStack {
    private top = new Atomic(0); private below: Atomic<number>[]; private base: number;
    constructor(blocks: number) { this.base = 65536; this.below = Array.from({ length: blocks }, () => new Atomic(0)); }
    private next(t: number, slot: number): number { return (Math.floor(t / this.base) + 1) * this.base + slot; }
    push(block: number): void {
      for (;;) { const t = this.top.get(); this.below[block].set(t % this.base); if (this.top.compareAndSet(t, this.next(t, block + 1))) return; }
    }
    pop(): number | undefined {
      while (true) { const t = this.top.get(), s = t % this.base; if (s === 0) break;
        if (this.top.compareAndSet(t, this.next(t, this.below[s - 1].get()))) return s - 1; }
      return undefined;
    }
  }
aba-stack/fail-tag8: |
  // Wrong: the version tag wraps at 256. Shown by: a pop stalls with A on B; another thread pops A, pops B, pushes A, and pushes and pops others for 256 changes in all, ending with A on top; the stalled pop installs B.
  import { Atomic } from "racelab";
  class BlockStack {
    private top = new Atomic(0); private below: Atomic<number>[]; private base: number;
    constructor(blocks: number) { this.base = blocks + 1; this.below = Array.from({ length: blocks }, () => new Atomic(0)); }
    private next(t: number, slot: number): number { return ((Math.floor(t / this.base) + 1) & 255) * this.base + slot; }
    push(block: number): void {
      for (;;) { const t = this.top.get(); this.below[block].set(t % this.base); if (this.top.compareAndSet(t, this.next(t, block + 1))) return; }
    }
    pop(): number | undefined {
      while (true) { const t = this.top.get(), s = t % this.base; if (s === 0) break;
        if (this.top.compareAndSet(t, this.next(t, this.below[s - 1].get()))) return s - 1; }
      return undefined;
    }
  }
aba-stack/pass-closures: |
  // Right: the nodes are closures that return tuples.
  import { Atomic } from "racelab";
  type Link = (() => [number, Link]) | null;
  class BlockStack {
    #top = new Atomic<Link>(null);
    constructor(_blocks: number) {}
    push(block: number): void { for (;;) { const t = this.#top.get(); if (this.#top.compareAndSet(t, () => [block, t])) return; } }
    pop(): number | undefined { for (;;) { const t = this.#top.get(); if (t === null) return undefined; const [b, rest] = t(); if (this.#top.compareAndSet(t, rest)) return b; } }
  }
aba-stack/pass-string: |
  // Right: the whole stack is one string, compared by value.
  import { Atomic } from "racelab";
  class BlockStack {
    private s = new Atomic<string>("");
    constructor(_blocks: number) {}
    push(block: number): void { let s: string; do s = this.s.get(); while (!this.s.compareAndSet(s, `${block},${s}`)); }
    pop(): number | undefined { for (;;) { const s = this.s.get(); if (!s) return undefined; const i = s.indexOf(","); if (this.s.compareAndSet(s, s.slice(i + 1))) return Number(s.slice(0, i)); } }
  }
assertion-levels/fail-burst: |
  // Wrong: flush writes one burst of at most 4096 bytes and leaves the rest waiting. Shown by: 8192 slots, 5000 bytes queued, flush() writes 4096.
  import { buildAssert, debugAssert } from "racelab";
  const CONFIG_TX_SLOTS: number = 8;
  interface Uart { powerOn(): boolean; selfTest(): boolean; write(byte: number): boolean; }
  buildAssert(CONFIG_TX_SLOTS > 0 && (CONFIG_TX_SLOTS & (CONFIG_TX_SLOTS - 1)) === 0, "a power of two");
  class Transmitter {
    private waiting: number[] = [];
    constructor(private readonly uart: Uart) { const on = uart.powerOn(); debugAssert(on); debugAssert(uart.selfTest()); }
    queue(byte: number): boolean {
      debugAssert(Number.isInteger(byte) && byte >= 0 && byte <= 255);
      if (this.waiting.length >= CONFIG_TX_SLOTS) return false;
      this.waiting.push(byte); return true;
    }
    flush(): void { for (const b of this.waiting.splice(0, 4096)) { const ok = this.uart.write(b); debugAssert(ok); } }
  }
assertion-levels/fail-dead-port: |
  // Wrong: flush abandons the rest after 8 failed writes in a row. Shown by: level 0, 16 slots, 16 bytes queued, every write false: only 8 are written.
  import { buildAssert, debugAssert } from "racelab";
  const CONFIG_TX_SLOTS: number = 8;
  interface Uart { powerOn(): boolean; selfTest(): boolean; write(byte: number): boolean; }
  buildAssert(CONFIG_TX_SLOTS > 0 && (CONFIG_TX_SLOTS & (CONFIG_TX_SLOTS - 1)) === 0, "a power of two");
  class Transmitter {
    private waiting: number[] = [];
    constructor(private readonly uart: Uart) { const on = uart.powerOn(); debugAssert(on); debugAssert(uart.selfTest()); }
    queue(byte: number): boolean {
      debugAssert(Number.isInteger(byte) && byte >= 0 && byte <= 255);
      if (this.waiting.length >= CONFIG_TX_SLOTS) return false;
      this.waiting.push(byte); return true;
    }
    flush(): void { let bad = 0; for (const b of this.waiting) { const ok = this.uart.write(b); debugAssert(ok); bad = ok ? 0 : bad + 1; if (bad === 8) break; } this.waiting = []; }
  }
assertion-levels/fail-unsigned: |
  // Wrong: the range test wraps at 32 bits. Shown by: queue(2 ** 32 + 5) with assertions on does not panic.
  import { buildAssert, debugAssert } from "racelab";
  const CONFIG_TX_SLOTS: number = 8;
  interface Uart { powerOn(): boolean; selfTest(): boolean; write(byte: number): boolean; }
  buildAssert(CONFIG_TX_SLOTS > 0 && (CONFIG_TX_SLOTS & (CONFIG_TX_SLOTS - 1)) === 0, "a power of two");
  class Transmitter {
    private waiting: number[] = [];
    constructor(private readonly uart: Uart) { const on = uart.powerOn(); debugAssert(on); debugAssert(uart.selfTest()); }
    queue(byte: number): boolean {
      debugAssert(Number.isInteger(byte) && byte >>> 0 <= 255);
      if (this.waiting.length >= CONFIG_TX_SLOTS) return false;
      this.waiting.push(byte); return true;
    }
    flush(): void { for (const b of this.waiting) { const ok = this.uart.write(b); debugAssert(ok); } this.waiting = []; }
  }
assertion-levels/pass-divisor: |
  // Right: tests the power of two as a divisor of 65536, and queues in an object with a count.
  import { buildAssert, debugAssert } from "racelab";
  const CONFIG_TX_SLOTS: number = 8;
  interface Uart { powerOn(): boolean; selfTest(): boolean; write(byte: number): boolean; }
  buildAssert(CONFIG_TX_SLOTS > 0 && 65536 % CONFIG_TX_SLOTS === 0, "a power of two");
  class Transmitter {
    private waiting: Record<number, number> = {}; private n = 0;
    constructor(private readonly uart: Uart) { const on = uart.powerOn(); debugAssert(on); debugAssert(uart.selfTest()); }
    queue(byte: number): boolean {
      debugAssert((byte & 255) === byte);
      if (this.n >= CONFIG_TX_SLOTS) return false;
      this.waiting[this.n++] = byte; return true;
    }
    flush(): void { for (const b of Object.values(this.waiting)) { const ok = this.uart.write(b); debugAssert(ok); } this.waiting = {}; this.n = 0; }
  }
bounded-buffer/fail-concat: |
  // Wrong: concat flattens an item that is an array. Shown by: put([1, 2]), take() returns 1.
  import { Condition, Mutex } from "racelab";
  class BoundedBuffer<T> {
    private m = new Mutex(); private c = new Condition(this.m); private n = 0; private items: T[] = [];
    constructor(private capacity: number) {}
    put(item: T): void {
      this.m.lock(); while (this.n === this.capacity) this.c.wait();
      this.items = this.items.concat(item);
      this.n++; this.c.broadcast(); this.m.unlock();
    }
    take(): T {
      this.m.lock(); while (this.n === 0) this.c.wait();
      const item = this.items.shift() as T;
      this.n--; this.c.broadcast(); this.m.unlock(); return item;
    }
  }
bounded-buffer/fail-grow: |
  // Wrong: the ring doubles without unwrapping. Shown by: capacity 100: put, take, then 33 puts; the 32nd take gives undefined.
  import { Condition, Mutex } from "racelab";
  class BoundedBuffer<T> {
    private m = new Mutex(); private c = new Condition(this.m); private n = 0; private head = 0; private size = 32; private items: T[] = [];
    constructor(private capacity: number) {}
    put(item: T): void {
      this.m.lock(); while (this.n === this.capacity) this.c.wait();
      if (this.n === this.size) this.size *= 2;
      this.items[(this.head + this.n) % this.size] = item;
      this.n++; this.c.broadcast(); this.m.unlock();
    }
    take(): T {
      this.m.lock(); while (this.n === 0) this.c.wait();
      const item = this.items[this.head]; this.head = (this.head + 1) % this.size;
      this.n--; this.c.broadcast(); this.m.unlock(); return item;
    }
  }
bounded-buffer/fail-wrap16: |
  // Wrong: 16-bit running indices are taken modulo any capacity. Shown by: capacity 3: after 65535 items pass, put(a), put(b) both use slot 0 and take() gives b.
  import { Condition, Mutex } from "racelab";
  class BoundedBuffer<T> {
    private m = new Mutex(); private c = new Condition(this.m); private n = 0; private r = 0; private w = 0; private items: T[] = [];
    constructor(private capacity: number) {}
    put(item: T): void {
      this.m.lock(); while (this.n === this.capacity) this.c.wait();
      this.items[this.w % this.capacity] = item; this.w = (this.w + 1) & 0xffff;
      this.n++; this.c.broadcast(); this.m.unlock();
    }
    take(): T {
      this.m.lock(); while (this.n === 0) this.c.wait();
      const item = this.items[this.r % this.capacity]; this.r = (this.r + 1) & 0xffff;
      this.n--; this.c.broadcast(); this.m.unlock(); return item;
    }
  }
bounded-buffer/pass-two-lock: |
  // Right: a two-lock linked queue whose locks are semaphores.
  import { Semaphore } from "racelab";
  interface Cell<T> { value?: T; next?: Cell<T> }
  class BoundedBuffer<T> {
    private head: Cell<T> = {}; private tail = this.head;
    private p = new Semaphore(1); private t = new Semaphore(1); private full = new Semaphore(0); private room: Semaphore;
    constructor(capacity: number) { this.room = new Semaphore(capacity); }
    put(item: T): void { this.room.take(); this.p.take(); const c = this.tail; c.value = item; this.tail = c.next = {}; this.p.give(); this.full.give(); }
    take(): T { this.full.take(); this.t.take(); const { value, next } = this.head; this.head = next!; this.t.give(); this.room.give(); return value as T; }
  }
cas-account/fail-changed: |
  // Wrong: success is judged by whether the balance fell. Shown by: balance 1e17, withdraw(1) returns false.
  import { Atomic } from "racelab";
  class LockFreeAccount {
    private a: Atomic<number>;
    constructor(balance: number) { this.a = new Atomic(balance); }
    deposit(amount: number): void { this.a.add(amount); }
    withdraw(amount: number): boolean {
      for (;;) { const s = this.a.get(); if (s < amount) break; if (this.a.compareAndSet(s, s - amount)) return s - amount < s; }
      return false;
    }
    balance(): number { return this.a.get(); }
  }
cas-account/fail-dust: |
  // Wrong: a remainder below 1e-12 is swept to zero. Shown by: balance 3e-13, withdraw(1e-13), balance() is 0.
  import { Atomic } from "racelab";
  class LockFreeAccount {
    private a: Atomic<number>;
    constructor(balance: number) { this.a = new Atomic(balance); }
    deposit(amount: number): void { this.a.add(amount); }
    withdraw(amount: number): boolean {
      for (;;) { const s = this.a.get(); if (s < amount) break; if (this.a.compareAndSet(s, s - amount < 1e-12 ? 0 : s - amount)) return true; }
      return false;
    }
    balance(): number { return this.a.get(); }
  }
cas-account/fail-retries: |
  // Wrong: withdraw gives up after 64 lost races. Shown by: a deposit lands before each of its 64 compareAndSets.
  import { Atomic } from "racelab";
  class LockFreeAccount {
    private a: Atomic<number>;
    constructor(balance: number) { this.a = new Atomic(balance); }
    deposit(amount: number): void { this.a.add(amount); }
    withdraw(amount: number): boolean {
      for (let i = 0; i < 64; i++) { const s = this.a.get(); if (s < amount) break; if (this.a.compareAndSet(s, s - amount)) return true; }
      return false;
    }
    balance(): number { return this.a.get(); }
  }
cas-account/pass-boxed: |
  // Right: one update combinator over boxed tuples, with arrow-function fields.
  import { Atomic } from "racelab";
  class LockFreeAccount {
    #a: Atomic<readonly [number]>;
    constructor(balance: number) { this.#a = new Atomic<readonly [number]>([balance]); }
    #move(d: number): boolean { for (;;) { const box = this.#a.get(), n = box[0] + d; if (n < 0) return false; if (this.#a.compareAndSet(box, [n])) return true; } }
    deposit = (amount: number): void => void this.#move(amount);
    withdraw = (amount: number): boolean => this.#move(-amount);
    balance = (): number => this.#a.get()[0];
  }
cdcl-solver/fail-budget: |
  // Wrong: returns null without proof after 2000 conflicts. Shown by: a pigeonhole formula of 10 pigeons and 9 holes.
  import { type Search } from "racelab";
  function solveCdcl(formula: { variables: number; clauses: number[][] }, search: Search): number[] | null {
    const cs = formula.clauses.map(c => [...new Set(c)]);
    const n = formula.variables, val: number[] = new Array(n + 1).fill(0), why: (number[] | null)[] = new Array(n + 1).fill(null);
    const level: number[] = new Array(n + 1).fill(0);
    const trail: number[] = [], marks: number[] = [];
    const put = (l: number, r: number[] | null) => { const v = Math.abs(l); val[v] = l; why[v] = r; level[v] = marks.length; trail.push(l); };
    const propagate = (): number[] | null => {
      for (let go = true; go; ) { go = false;
        next: for (const c of cs) { let open = 0;
          for (const l of c) { const x = val[l < 0 ? -l : l]; if (x === l) continue next; if (x === 0) { if (open) continue next; open = l; } }
          if (!open) return c; put(open, c); go = true; } }
      return null;
    };
    for (let conflicts = 0; ; ) {
      const bad = propagate();
      if (!bad) { if (trail.length === n) return trail; const d = search.decide([...trail]); marks.push(trail.length); put(d, null); continue; }
      if (marks.length === 0 || ++conflicts > 2000) return null;
      const seen = new Set(bad), learnt: number[] = [];
      for (const l of seen) { const v = Math.abs(l), r = why[v]; if (level[v] === 0) continue; if (!r) learnt.push(l); else for (const x of r) if (x !== -l) seen.add(x); }
      learnt.sort((a, b) => level[Math.abs(b)] - level[Math.abs(a)]);
      search.learn([...learnt]); cs.push(learnt);
      const to = learnt.length > 1 ? level[Math.abs(learnt[1])] : 0;
      for (const l of trail.splice(marks[to])) val[Math.abs(l)] = 0;
      marks.length = to;
    }
  }
cdcl-solver/fail-key: |
  // Wrong: duplicate clauses are found by a key with no separator. Shown by: 12 variables, [[1, 2], [12], [-12]]: [12] is dropped and a model is returned.
  import { type Search } from "racelab";
  function solveCdcl(formula: { variables: number; clauses: number[][] }, search: Search): number[] | null {
    const keys = new Set<string>();
    const cs = formula.clauses.map(c => [...new Set(c)]).filter(c => { const k = c.join(""); if (keys.has(k)) return false; keys.add(k); return true; });
    const n = formula.variables, val: number[] = new Array(n + 1).fill(0), why: (number[] | null)[] = new Array(n + 1).fill(null);
    const level: number[] = new Array(n + 1).fill(0);
    const trail: number[] = [], marks: number[] = [];
    const put = (l: number, r: number[] | null) => { const v = Math.abs(l); val[v] = l; why[v] = r; level[v] = marks.length; trail.push(l); };
    const propagate = (): number[] | null => {
      for (let go = true; go; ) { go = false;
        next: for (const c of cs) { let open = 0;
          for (const l of c) { const x = val[l < 0 ? -l : l]; if (x === l) continue next; if (x === 0) { if (open) continue next; open = l; } }
          if (!open) return c; put(open, c); go = true; } }
      return null;
    };
    for (;;) {
      const bad = propagate();
      if (!bad) { if (trail.length === n) return trail; const d = search.decide([...trail]); marks.push(trail.length); put(d, null); continue; }
      if (marks.length === 0) return null;
      const seen = new Set(bad), learnt: number[] = [];
      for (const l of seen) { const v = Math.abs(l), r = why[v]; if (level[v] === 0) continue; if (!r) learnt.push(l); else for (const x of r) if (x !== -l) seen.add(x); }
      learnt.sort((a, b) => level[Math.abs(b)] - level[Math.abs(a)]);
      search.learn([...learnt]); cs.push(learnt);
      const to = learnt.length > 1 ? level[Math.abs(learnt[1])] : 0;
      for (const l of trail.splice(marks[to])) val[Math.abs(l)] = 0;
      marks.length = to;
    }
  }
cdcl-solver/fail-level8: |
  // Wrong: levels are stored in 8 bits. Shown by: decisions 1 to 257 with [-256, -257, 258] and [-256, -257, -258]: it learns [-257], which does not follow.
  import { type Search } from "racelab";
  function solveCdcl(formula: { variables: number; clauses: number[][] }, search: Search): number[] | null {
    const cs = formula.clauses.map(c => [...new Set(c)]);
    const n = formula.variables, val: number[] = new Array(n + 1).fill(0), why: (number[] | null)[] = new Array(n + 1).fill(null);
    const level: number[] = new Array(n + 1).fill(0);
    const trail: number[] = [], marks: number[] = [];
    const put = (l: number, r: number[] | null) => { const v = Math.abs(l); val[v] = l; why[v] = r; level[v] = marks.length & 0xff; trail.push(l); };
    const propagate = (): number[] | null => {
      for (let go = true; go; ) { go = false;
        next: for (const c of cs) { let open = 0;
          for (const l of c) { const x = val[l < 0 ? -l : l]; if (x === l) continue next; if (x === 0) { if (open) continue next; open = l; } }
          if (!open) return c; put(open, c); go = true; } }
      return null;
    };
    for (;;) {
      const bad = propagate();
      if (!bad) { if (trail.length === n) return trail; const d = search.decide([...trail]); marks.push(trail.length); put(d, null); continue; }
      if (marks.length === 0) return null;
      const seen = new Set(bad), learnt: number[] = [];
      for (const l of seen) { const v = Math.abs(l), r = why[v]; if (level[v] === 0) continue; if (!r) learnt.push(l); else for (const x of r) if (x !== -l) seen.add(x); }
      learnt.sort((a, b) => level[Math.abs(b)] - level[Math.abs(a)]);
      search.learn([...learnt]); cs.push(learnt);
      const to = learnt.length > 1 ? level[Math.abs(learnt[1])] : 0;
      for (const l of trail.splice(marks[to])) val[Math.abs(l)] = 0;
      marks.length = to;
    }
  }
cdcl-solver/pass-set-worklist: |
  // Right: learns decision clauses by walking a Set while it grows, with labelled loops.
  import { type Search } from "racelab";
  function solveCdcl(formula: { variables: number; clauses: number[][] }, search: Search): number[] | null {
    const cs = formula.clauses.map(c => [...new Set(c)]);
    const n = formula.variables, val: number[] = new Array(n + 1).fill(0), why: (number[] | null)[] = new Array(n + 1).fill(null);
    const level: number[] = new Array(n + 1).fill(0);
    const trail: number[] = [], marks: number[] = [];
    const put = (l: number, r: number[] | null) => { const v = Math.abs(l); val[v] = l; why[v] = r; level[v] = marks.length; trail.push(l); };
    const propagate = (): number[] | null => {
      for (let go = true; go; ) { go = false;
        next: for (const c of cs) { let open = 0;
          for (const l of c) { const x = val[l < 0 ? -l : l]; if (x === l) continue next; if (x === 0) { if (open) continue next; open = l; } }
          if (!open) return c; put(open, c); go = true; } }
      return null;
    };
    for (;;) {
      const bad = propagate();
      if (!bad) { if (trail.length === n) return trail; const d = search.decide([...trail]); marks.push(trail.length); put(d, null); continue; }
      if (marks.length === 0) return null;
      const seen = new Set(bad), learnt: number[] = [];
      for (const l of seen) { const v = Math.abs(l), r = why[v]; if (level[v] === 0) continue; if (!r) learnt.push(l); else for (const x of r) if (x !== -l) seen.add(x); }
      learnt.sort((a, b) => level[Math.abs(b)] - level[Math.abs(a)]);
      search.learn([...learnt]); cs.push(learnt);
      const to = learnt.length > 1 ? level[Math.abs(learnt[1])] : 0;
      for (const l of trail.splice(marks[to])) val[Math.abs(l)] = 0;
      marks.length = to;
    }
  }
dining-philosophers/fail-striped: |
  // Wrong: forks are striped over 512 locks. Shown by: 1000 seats: 3 eats and 515 cannot.
  import { Semaphore } from "racelab";
  class Table {
    private forks: Semaphore[];
    constructor(private seats: number) { this.forks = Array.from({ length: Math.min(seats, 512) }, () => new Semaphore(1)); }
    private pair(s: number): number[] { return [...new Set([s % 512, ((s + 1) % this.seats) % 512])].sort((a, b) => a - b); }
    pickUp(seat: number): void { for (const f of this.pair(seat)) this.forks[f].take(); }
    putDown(seat: number): void { for (const f of this.pair(seat)) this.forks[f].give(); }
  }
dining-philosophers/fail-ticket8: |
  // Wrong: tickets wrap at 256. Shown by: 0 eats and 1 waits with ticket 255 (tickets 1 to 254 were drawn while a far seat waited); 2 then draws 0, 1, 2, ... and starts over 20 meals.
  import { Condition, Mutex } from "racelab";
  class Table {
    private m = new Mutex(); private cs = new Map<number, Condition>();
    private ticket = new Map<number, number>(); private eating = new Set<number>(); private next = 0;
    constructor(private seats: number) {}
    private sides(s: number): number[] { return [(s + 1) % this.seats, (s + this.seats - 1) % this.seats]; }
    private ahead(o: number, s: number): boolean { return this.ticket.has(o) && this.ticket.get(o)! < this.ticket.get(s)!; }
    pickUp(seat: number): void {
      this.m.lock(); if (!this.cs.has(seat)) this.cs.set(seat, new Condition(this.m));
      this.ticket.set(seat, this.next); this.next = (this.next + 1) & 255;
      while (this.sides(seat).some(o => this.eating.has(o) || this.ahead(o, seat))) this.cs.get(seat)!.wait();
      this.eating.add(seat); this.ticket.delete(seat); if (this.ticket.size === 0) this.next = 0;
      this.m.unlock();
    }
    putDown(seat: number): void { this.m.lock(); this.eating.delete(seat); for (const o of this.sides(seat)) this.cs.get(o)?.signal(); this.m.unlock(); }
  }
dining-philosophers/fail-total40: |
  // Wrong: a waiter may be overtaken 40 times in all, rather than 20 by each neighbour. Shown by: 5 seats: 0 eats, 1 waits, and 2 starts 40 meals.
  import { Condition, Mutex } from "racelab";
  class Table {
    private m = new Mutex(); private cs = new Map<number, Condition>();
    private ticket = new Map<number, number>(); private eating = new Set<number>(); private next = 0; private passed = new Map<number, number>();
    constructor(private seats: number) {}
    private sides(s: number): number[] { return [(s + 1) % this.seats, (s + this.seats - 1) % this.seats]; }
    private ahead(o: number, s: number): boolean { return this.ticket.has(o) && this.passed.get(o)! >= 40 && this.ticket.get(o)! < this.ticket.get(s)!; }
    pickUp(seat: number): void {
      this.m.lock(); if (!this.cs.has(seat)) this.cs.set(seat, new Condition(this.m));
      this.ticket.set(seat, this.next++); this.passed.set(seat, 0);
      while (this.sides(seat).some(o => this.eating.has(o) || this.ahead(o, seat))) this.cs.get(seat)!.wait();
      for (const o of this.sides(seat)) if (this.ticket.has(o)) this.passed.set(o, this.passed.get(o)! + 1);
      this.eating.add(seat); this.ticket.delete(seat); if (this.ticket.size === 0) this.next = 0;
      this.m.unlock();
    }
    putDown(seat: number): void { this.m.lock(); this.eating.delete(seat); for (const o of this.sides(seat)) this.cs.get(o)?.signal(); this.m.unlock(); }
  }
dining-philosophers/pass-tickets: |
  // Right: no forks: tickets in a Map, and conditions made on first use.
  import { Condition, Mutex } from "racelab";
  class Table {
    private m = new Mutex(); private cs = new Map<number, Condition>();
    private ticket = new Map<number, number>(); private eating = new Set<number>(); private next = 0;
    constructor(private seats: number) {}
    private sides(s: number): number[] { return [(s + 1) % this.seats, (s + this.seats - 1) % this.seats]; }
    private ahead(o: number, s: number): boolean { return this.ticket.has(o) && this.ticket.get(o)! < this.ticket.get(s)!; }
    pickUp(seat: number): void {
      this.m.lock(); if (!this.cs.has(seat)) this.cs.set(seat, new Condition(this.m));
      this.ticket.set(seat, this.next++);
      while (this.sides(seat).some(o => this.eating.has(o) || this.ahead(o, seat))) this.cs.get(seat)!.wait();
      this.eating.add(seat); this.ticket.delete(seat); if (this.ticket.size === 0) this.next = 0;
      this.m.unlock();
    }
    putDown(seat: number): void { this.m.lock(); this.eating.delete(seat); for (const o of this.sides(seat)) this.cs.get(o)?.signal(); this.m.unlock(); }
  }
driver-table/fail-clients: |
  // Wrong: a line serves at most 16 drivers. Shown by: 17 ready drivers on one line: the last isr is never called.
  import { connectIrq, enableIrq, disableIrq, type Section } from "racelab";
  interface Driver { readonly name: string; readonly priority: number; readonly irq: number | null; init(): boolean; isr(): void; }
  function startDrivers(drivers: Section<Driver>): void {
    const lines = new Map<number, Driver[]>();
    for (const d of [...drivers].sort((a, b) => a.priority - b.priority)) {
      const irq = d.irq;
      if (irq === null) { d.init(); continue; }
      disableIrq(irq);
      if (!lines.has(irq)) { const all: Driver[] = []; lines.set(irq, all); connectIrq(irq, () => { for (const x of all) x.isr(); }); }
      const ok = d.init(), list = lines.get(irq)!;
      if (ok && list.length < 16) list.push(d);
      enableIrq(irq);
    }
  }
driver-table/fail-last-outcome: |
  // Wrong: after a failure the line is enabled again only if its previous driver succeeded. Shown by: three drivers on one line give true, false, false: the first gets no more interrupts.
  import { connectIrq, enableIrq, disableIrq, type Section } from "racelab";
  interface Driver { readonly name: string; readonly priority: number; readonly irq: number | null; init(): boolean; isr(): void; }
  function startDrivers(drivers: Section<Driver>): void {
    const lines = new Map<number, Driver[]>();
    const wasOn = new Map<number, boolean>();
    for (const d of [...drivers].sort((a, b) => a.priority - b.priority)) {
      const irq = d.irq;
      if (irq === null) { d.init(); continue; }
      disableIrq(irq);
      if (!lines.has(irq)) { const all: Driver[] = []; lines.set(irq, all); connectIrq(irq, () => { for (const x of all) x.isr(); }); }
      const ok = d.init(), list = lines.get(irq)!;
      if (ok) list.push(d);
      if (ok || wasOn.get(irq)) enableIrq(irq);
      wasOn.set(irq, ok);
    }
  }
driver-table/fail-ready-mask: |
  // Wrong: readiness is a bit mask that aliases after 32 drivers on a line. Shown by: 33 drivers on one line, the first ready and the last failed: the last gets isr().
  import { connectIrq, enableIrq, disableIrq, type Section } from "racelab";
  interface Driver { readonly name: string; readonly priority: number; readonly irq: number | null; init(): boolean; isr(): void; }
  function startDrivers(drivers: Section<Driver>): void {
    const lines = new Map<number, Driver[]>();
    const ready = new Map<number, number>();
    for (const d of [...drivers].sort((a, b) => a.priority - b.priority)) {
      const irq = d.irq;
      if (irq === null) { d.init(); continue; }
      disableIrq(irq);
      if (!lines.has(irq)) { const all: Driver[] = []; lines.set(irq, all); connectIrq(irq, () => { all.forEach((x, i) => { if ((ready.get(irq) ?? 0) & (1 << i)) x.isr(); }); }); }
      const ok = d.init(), list = lines.get(irq)!;
      if (ok) ready.set(irq, (ready.get(irq) ?? 0) | (1 << list.length));
      list.push(d);
      enableIrq(irq);
    }
  }
driver-table/pass-compose: |
  // Right: groups by distinct priority, and reconnects a composed closure for each ready driver.
  import { connectIrq, enableIrq, disableIrq, type Section } from "racelab";
  interface Driver { readonly name: string; readonly priority: number; readonly irq: number | null; init(): boolean; isr(): void; }
  function startDrivers(drivers: Section<Driver>): void {
    const all = Array.from({ length: drivers.count() }, (_, i) => drivers.get(i)), h: Record<number, () => void> = {};
    for (const p of [...new Set(all.map(d => d.priority))].sort((a, b) => (a < b ? -1 : 1)))
      for (const d of all.filter(x => x.priority === p)) {
        if (d.irq === null) { d.init(); continue; }
        disableIrq(d.irq);
        const old = h[d.irq] ?? (() => {});
        connectIrq(d.irq, (h[d.irq] = d.init() ? () => { old(); d.isr(); } : old));
        enableIrq(d.irq);
      }
  }
elect-leader/fail-history: |
  // Wrong: the leader is the oldest of a history trimmed to 128. Shown by: propose(0) to propose(128) in turn: the last returns 1.
  import { Atomic } from "racelab";
  class Election {
    private a = new Atomic<number[]>([]);
    propose(id: number): number { for (;;) { const old = this.a.get(), all = [...old, id].slice(-128); if (this.a.compareAndSet(old, all)) return all[0]; } }
  }
elect-leader/fail-sentinel: |
  // Wrong: the legal id 0xffffffff stands for nobody. Shown by: propose(4294967295) returns it, then propose(1) returns 1.
  import { Atomic } from "racelab";
  class Election {
    private a = new Atomic(0xffffffff);
    propose(id: number): number { this.a.compareAndSet(0xffffffff, id); return this.a.get(); }
  }
elect-leader/fail-tag: |
  // Wrong: packs a decided bit under the id, which rounds large ids. Shown by: a lone propose(2 ** 52 + 1) returns 2 ** 52 + 2.
  import { Atomic } from "racelab";
  class Election {
    private a = new Atomic(-1);
    propose(id: number): number { this.a.compareAndSet(-1, id * 2 + 1); return Math.floor(this.a.get() / 2); }
  }
elect-leader/pass-plus-one: |
  // Right: stores id + 1, which is still exact at 2 ** 53.
  import { Atomic } from "racelab";
  class Election {
    private a = new Atomic(0);
    propose(id: number): number { this.a.compareAndSet(0, id + 1); return this.a.get() - 1; }
  }
elect-leader/pass-thunk: |
  // Right: elects a closure, and calls it.
  import { Atomic } from "racelab";
  class Election {
    #a = new Atomic<(() => number) | undefined>(undefined);
    propose(id: number): number { return this.#a.compareAndSet(undefined, () => id) ? id : this.#a.get()!(); }
  }
event-flags/fail-count8: |
  // Wrong: each flag is an 8-bit count of raises. Shown by: flag 1 is raised 256 times, then serve(1) sleeps for ever.
  import { Semaphore, Spinlock } from "racelab";
  class EventTask {
    private l = new Spinlock(); private n: number[] = new Array(16).fill(0); private bell = new Semaphore(0, 1);
    onInterrupt(bits: number): void { const k = this.l.lock(); for (let i = 0; bits >> i; i++) if ((bits >> i) & 1) this.n[i] = (this.n[i] + 1) & 255; this.l.unlock(k); this.bell.give(); }
    serve(mask: number, handle: (bits: number) => void): void {
      for (;;) { let bits = 0; const k = this.l.lock();
        for (let i = 0; mask >> i; i++) if ((mask >> i) & 1 && this.n[i]) { bits |= 1 << i; this.n[i] = 0; }
        this.l.unlock(k); if (bits) return handle(bits); this.bell.take(); }
    }
  }
event-flags/fail-stash: |
  // Wrong: a flag that was set aside is not merged with a later raise of it. Shown by: raise 3, serve(1), raise 2, serve(2), serve(2): flag 2 is handled twice though both raises were pending together.
  import { EventFlags, FOREVER, NO_WAIT } from "racelab";
  class EventTask {
    private flags = new EventFlags(); private kept = 0;
    onInterrupt(bits: number): void { this.flags.post(bits); }
    serve(mask: number, handle: (bits: number) => void): void {
      if (this.kept & mask) { const rest = 0xffff & ~this.kept; if (rest) this.kept |= this.flags.waitAny(rest, NO_WAIT, { consume: true }); }
      while (!(this.kept & mask)) this.kept |= this.flags.waitAny(0xffff, FOREVER, { consume: true });
      const bits = this.kept & mask; this.kept &= ~mask; handle(bits);
    }
  }
event-flags/fail-wakeups: |
  // Wrong: serve returns unhandled after 64 wake-ups for other flags. Shown by: serve(1) sleeps while flag 2 is raised 64 times, one at a time.
  import { Atomic, Semaphore } from "racelab";
  class EventTask {
    private pending = new Atomic(0); private bell = new Semaphore(0, 1);
    onInterrupt(bits: number): void { this.pending.or(bits); this.bell.give(); }
    serve(mask: number, handle: (bits: number) => void): void {
      let bits: number, idle = 0;
      while ((bits = this.pending.and(~mask) & mask) === 0) { if (idle++ === 64) return; this.bell.take(); }
      handle(bits);
    }
  }
event-flags/pass-clear-result: |
  // Right: waits without consuming, and handles what clear returns.
  import { EventFlags } from "racelab";
  class EventTask {
    private f = new EventFlags();
    onInterrupt(bits: number): void { this.f.post(bits); }
    serve(mask: number, handle: (bits: number) => void): void { this.f.waitAny(mask); handle(this.f.clear(mask) & mask); }
  }
event-flags/pass-doorbell: |
  // Right: no EventFlags: an atomic and-not with a doorbell semaphore.
  import { Atomic, Semaphore } from "racelab";
  class EventTask {
    private pending = new Atomic(0); private bell = new Semaphore(0, 1);
    onInterrupt(bits: number): void { this.pending.or(bits); this.bell.give(); }
    serve(mask: number, handle: (bits: number) => void): void {
      let bits: number;
      while ((bits = this.pending.and(~mask) & mask) === 0) this.bell.take();
      handle(bits);
    }
  }
expose-fake-cas/fail-marker: |
  // Wrong: writes fixed markers that the cell may already hold. Shown by: a real cell holding 0xc0ffee: both calls succeed in turn.
  import { spawn } from "racelab";
  interface Cell { get(): number; compareAndSet(expected: number, next: number): boolean; }
  function looksFake(cell: Cell): boolean {
    const v = cell.get(), won = [false, false];
    [0, 1].map(i => spawn(() => { won[i] = cell.compareAndSet(v, 0xc0ffee + i); })).forEach(t => t.join());
    return won[0] && won[1];
  }
expose-fake-cas/fail-mirror: |
  // Wrong: the new value 1000 - v can equal the old. Shown by: a real cell holding 500 gives true.
  import { spawn } from "racelab";
  interface Cell { get(): number; compareAndSet(expected: number, next: number): boolean; }
  function looksFake(cell: Cell): boolean {
    const v = cell.get(), won = [false, false];
    [0, 1].map(i => spawn(() => { won[i] = cell.compareAndSet(v, 1000 - v); })).forEach(t => t.join());
    return won[0] && won[1];
  }
expose-fake-cas/fail-winners: |
  // Wrong: the winners share a counter with no protection. Shown by: a fake cell: both win, and race on wins++.
  import { spawn } from "racelab";
  interface Cell { get(): number; compareAndSet(expected: number, next: number): boolean; }
  function looksFake(cell: Cell): boolean {
    const v = cell.get(), start = v; let wins = 0;
    [0, 1].map(i => spawn(() => { if (cell.compareAndSet(start, v + 1 + i)) wins++; })).forEach(t => t.join());
    return wins === 2;
  }
expose-fake-cas/pass-lost-update: |
  // Right: steps towards zero, and compares the number of wins with the distance moved.
  import { spawn } from "racelab";
  interface Cell { get(): number; compareAndSet(expected: number, next: number): boolean; }
  function looksFake(cell: Cell): boolean {
    const v = cell.get(), won = [false, false];
    [0, 1].map(i => spawn(() => { won[i] = cell.compareAndSet(v, v + (v > 0 ? -1 : 1)); })).forEach(t => t.join());
    return won.filter(Boolean).length !== Math.abs(cell.get() - v);
  }
fair-semaphore/fail-restarts: |
  // Wrong: a timed take gives up after 5 empty wake-ups. Shown by: take(100) is woken spuriously 5 times at tick 0 and returns false.
  import { Condition, Mutex, FOREVER } from "racelab";
  class FairSemaphore {
    private m = new Mutex(); private line: { ok: boolean; c: Condition }[] = [];
    constructor(private spare: number, private limit: number) {}
    take(timeout: number = FOREVER): boolean {
      this.m.lock();
      try {
        if (this.spare > 0) { this.spare--; return true; }
        const w = { ok: false, c: new Condition(this.m) }; this.line.push(w);
        for (let i = 0; !w.ok && (timeout === FOREVER || i < 5); i++) if (!w.c.wait(timeout)) break;
        if (!w.ok) this.line.splice(this.line.indexOf(w), 1);
        return w.ok;
      } finally { this.m.unlock(); }
    }
    give(): void { this.m.lock(); const w = this.line.shift(); if (w) { w.ok = true; w.c.signal(); } else if (this.spare < this.limit) this.spare++; this.m.unlock(); }
  }
fair-semaphore/fail-swap-remove: |
  // Wrong: a waiter that times out in mid-line is replaced by the last one. Shown by: A, B, C, D wait; B times out; two gives serve A and D.
  import { Condition, Mutex, FOREVER } from "racelab";
  class FairSemaphore {
    private m = new Mutex(); private line: { ok: boolean; c: Condition }[] = [];
    constructor(private spare: number, private limit: number) {}
    take(timeout: number = FOREVER): boolean {
      this.m.lock();
      try {
        if (this.spare > 0) { this.spare--; return true; }
        const w = { ok: false, c: new Condition(this.m) }; this.line.push(w);
        while (!w.ok) if (!w.c.wait(timeout)) break;
        if (!w.ok) { const i = this.line.indexOf(w); if (i === 0) this.line.shift(); else { this.line[i] = this.line[this.line.length - 1]; this.line.pop(); } }
        return w.ok;
      } finally { this.m.unlock(); }
    }
    give(): void { this.m.lock(); const w = this.line.shift(); if (w) { w.ok = true; w.c.signal(); } else if (this.spare < this.limit) this.spare++; this.m.unlock(); }
  }
fair-semaphore/fail-timeout16: |
  // Wrong: timeouts are clamped to 16 bits. Shown by: take(100000) returns false at about tick 65536.
  import { Condition, Mutex, FOREVER } from "racelab";
  class FairSemaphore {
    private m = new Mutex(); private line: { ok: boolean; c: Condition }[] = [];
    constructor(private spare: number, private limit: number) {}
    take(timeout: number = FOREVER): boolean {
      this.m.lock();
      try {
        if (this.spare > 0) { this.spare--; return true; }
        const w = { ok: false, c: new Condition(this.m) }; this.line.push(w);
        while (!w.ok) if (!w.c.wait(timeout === FOREVER ? FOREVER : Math.min(timeout, 0xffff))) break;
        if (!w.ok) this.line.splice(this.line.indexOf(w), 1);
        return w.ok;
      } finally { this.m.unlock(); }
    }
    give(): void { this.m.lock(); const w = this.line.shift(); if (w) { w.ok = true; w.c.signal(); } else if (this.spare < this.limit) this.spare++; this.m.unlock(); }
  }
fair-semaphore/pass-set-line: |
  // Right: the line is a Set of conditions, and being deleted from it is the permit.
  import { Condition, Mutex, FOREVER } from "racelab";
  class FairSemaphore {
    #m = new Mutex(); #line = new Set<Condition>();
    constructor(private spare: number, private limit: number) {}
    take(timeout: number = FOREVER): boolean {
      this.#m.lock();
      try { if (this.spare) return this.spare-- > 0;
        const c = new Condition(this.#m); this.#line.add(c);
        while (this.#line.has(c) && c.wait(timeout));
        return !this.#line.delete(c);
      } finally { this.#m.unlock(); }
    }
    give(): void { this.#m.lock(); const [c] = this.#line; if (c) { this.#line.delete(c); c.signal(); } else this.spare = Math.min(this.limit, this.spare + 1); this.#m.unlock(); }
  }
fatal-policy/fail-bitmap: |
  // Wrong: the budget is a bit for each oops in one word. Shown by: limit 40: the 33rd oops halts.
  import { Atomic, FatalReason, haltSystem, type FatalError } from "racelab";
  interface Board { log(reason: number): void; stopMotors(): void; }
  class FatalPolicy {
    private n = new Atomic(0);
    constructor(private readonly board: Board, private readonly limit: number) {}
    private spend(): boolean { for (let i = 0; i < this.limit; i++) if (!this.n.testAndSetBit(i % 32)) return true; return false; }
    handle(error: FatalError): void {
      this.board.log(error.reason);
      if (error.reason === FatalReason.KERNEL_OOPS && error.thread !== undefined && !error.essential && this.spend()) return;
      this.board.stopMotors(); haltSystem(error.reason);
    }
  }
fatal-policy/fail-low-byte: |
  // Wrong: only the low byte of the reason is compared. Shown by: a worker raises reason 259 and is survived.
  import { Atomic, FatalReason, haltSystem, type FatalError } from "racelab";
  interface Board { log(reason: number): void; stopMotors(): void; }
  class FatalPolicy {
    private n = new Atomic(0);
    constructor(private readonly board: Board, private readonly limit: number) {}
    private spend(): boolean { return this.n.add(1) < this.limit; }
    handle(error: FatalError): void {
      this.board.log(error.reason);
      if ((error.reason & 0xff) === FatalReason.KERNEL_OOPS && error.thread !== undefined && !error.essential && this.spend()) return;
      this.board.stopMotors(); haltSystem(error.reason);
    }
  }
fatal-policy/fail-tries: |
  // Wrong: halts after three lost races for the counter. Shown by: limit 10, four workers oops at once and one loses three times.
  import { Atomic, FatalReason, haltSystem, type FatalError } from "racelab";
  interface Board { log(reason: number): void; stopMotors(): void; }
  class FatalPolicy {
    private n = new Atomic(0);
    constructor(private readonly board: Board, private readonly limit: number) {}
    private spend(): boolean { for (let i = 0; i < 3; i++) { const n = this.n.get(); if (n >= this.limit) break; if (this.n.compareAndSet(n, n + 1)) return true; } return false; }
    handle(error: FatalError): void {
      this.board.log(error.reason);
      if (error.reason === FatalReason.KERNEL_OOPS && error.thread !== undefined && !error.essential && this.spend()) return;
      this.board.stopMotors(); haltSystem(error.reason);
    }
  }
fatal-policy/pass-spin-list: |
  // Right: keeps a list of the survived oopses under a spinlock.
  import { Spinlock, FatalReason, haltSystem, type FatalError } from "racelab";
  interface Board { log(reason: number): void; stopMotors(): void; }
  class FatalPolicy {
    private l = new Spinlock(); private marks: true[] = [];
    constructor(private readonly board: Board, private readonly limit: number) {}
    private spend(): boolean { const k = this.l.lock(); try { return this.marks.push(true) <= this.limit; } finally { this.l.unlock(k); } }
    handle(error: FatalError): void {
      this.board.log(error.reason);
      if (error.reason === FatalReason.KERNEL_OOPS && error.thread !== undefined && !error.essential && this.spend()) return;
      this.board.stopMotors(); haltSystem(error.reason);
    }
  }
first-uip/fail-minimise: |
  // Wrong: minimisation counts a literal as redundant when its search passes depth 30. Shown by: level 1 is a chain 1, 2, ..., 40, and the conflict holds -40: it is dropped, and the clause does not follow.
  interface TrailEntry { literal: number; level: number; reason: number[] | null; }
  function learnFirstUip(trail: TrailEntry[], conflict: number[]): { clause: number[]; level: number } {
    const at = new Map(trail.map(e => [-e.literal, e] as const)), top = trail[trail.length - 1].level;
    const c = new Set<number>(), seen = new Set<number>(); let open = 0;
    const add = (l: number) => { const k = Math.abs(l); if (seen.has(k)) return; seen.add(k); c.add(l); if (at.get(l)!.level === top) open++; };
    conflict.forEach(add);
    for (let i = trail.length - 1; open > 1; i--) {
      const e = trail[i]; if (!c.delete(-e.literal)) continue;
      open--; for (const l of e.reason!) if (l !== e.literal) add(l);
    }
    const spare = (l: number, d: number): boolean => { const e = at.get(l)!; return e.level === 0 || d > 30 || (e.reason !== null && e.reason.every(x => x === -l || c.has(x) || spare(x, d + 1))); };
    const clause = [...c].filter(l => at.get(l)!.level === top || !spare(l, 0));
    return { clause, level: clause.map(l => at.get(l)!.level).reduce((m, x) => (x < top && x > m ? x : m), 0) };
  }
first-uip/fail-seen16: |
  // Wrong: the seen table is indexed by 16 bits of the variable. Shown by: a conflict with -1 (level 1) and -65537 (level 2), and two of level 3: -65537 is lost.
  interface TrailEntry { literal: number; level: number; reason: number[] | null; }
  function learnFirstUip(trail: TrailEntry[], conflict: number[]): { clause: number[]; level: number } {
    const at = new Map(trail.map(e => [-e.literal, e] as const)), top = trail[trail.length - 1].level;
    const c = new Set<number>(), seen = new Set<number>(); let open = 0;
    const add = (l: number) => { const k = Math.abs(l) & 0xffff; if (seen.has(k)) return; seen.add(k); c.add(l); if (at.get(l)!.level === top) open++; };
    conflict.forEach(add);
    for (let i = trail.length - 1; open > 1; i--) {
      const e = trail[i]; if (!c.delete(-e.literal)) continue;
      open--; for (const l of e.reason!) if (l !== e.literal) add(l);
    }
    const clause = [...c];
    return { clause, level: clause.map(l => at.get(l)!.level).reduce((m, x) => (x < top && x > m ? x : m), 0) };
  }
first-uip/fail-window: |
  // Wrong: looks back at only 1000 trail entries. Shown by: decision 1 forces 2 and then a chain 3, ..., 1200; the conflict [-2, -1200] ends with two literals of the level.
  interface TrailEntry { literal: number; level: number; reason: number[] | null; }
  function learnFirstUip(trail: TrailEntry[], conflict: number[]): { clause: number[]; level: number } {
    const at = new Map(trail.map(e => [-e.literal, e] as const)), top = trail[trail.length - 1].level;
    const c = new Set<number>(), seen = new Set<number>(); let open = 0;
    const add = (l: number) => { const k = Math.abs(l); if (seen.has(k)) return; seen.add(k); c.add(l); if (at.get(l)!.level === top) open++; };
    conflict.forEach(add);
    for (let i = trail.length - 1; open > 1 && i >= trail.length - 1000; i--) {
      const e = trail[i]; if (!c.delete(-e.literal)) continue;
      open--; for (const l of e.reason!) if (l !== e.literal) add(l);
    }
    const clause = [...c];
    return { clause, level: clause.map(l => at.get(l)!.level).reduce((m, x) => (x < top && x > m ? x : m), 0) };
  }
first-uip/pass-fold: |
  // Right: a reduceRight over the trail with immutable clauses.
  interface TrailEntry { literal: number; level: number; reason: number[] | null; }
  function learnFirstUip(trail: TrailEntry[], conflict: number[]): { clause: number[]; level: number } {
    const lv = new Map(trail.map(e => [-e.literal, e.level] as const)), top = trail.at(-1)!.level;
    const clause = trail.reduceRight<number[]>((c, { literal, level, reason }) =>
      level === top && reason && c.includes(-literal) && c.filter(l => lv.get(l) === top).length > 1
        ? [...new Set([...c, ...reason])].filter(l => l ** 2 !== literal ** 2) : c, conflict).filter(l => lv.get(l)! > 0);
    return { clause, level: clause.map(l => lv.get(l)!).sort((a, b) => b - a)[1] ?? 0 };
  }
frame-coalescer/fail-batch: |
  // Wrong: a job stops after 32 frames without handing on. Shown by: a new frame comes during each of 32 calls of process: the 33rd and last is never processed.
  import { Mutex } from "racelab";
  interface Pool { submit(job: () => void): void; }
  class Coalescer<F extends object> {
    private m = new Mutex(); private slot: F | null = null; private active = false;
    constructor(private readonly pool: Pool, private readonly process: (frame: F) => void) {}
    offer(frame: F): void {
      this.m.lock(); this.slot = frame; const start = !this.active; this.active = true; this.m.unlock();
      if (start) this.pool.submit(() => this.run());
    }
    private run(): void {
      for (let i = 0; i < 32; i++) {
        this.m.lock(); const f = this.slot; this.slot = null; if (!f) this.active = false; this.m.unlock();
        if (!f) return;
        this.process(f);
      }
      this.m.lock(); this.active = false; this.m.unlock();
    }
  }
frame-coalescer/fail-kick: |
  // Wrong: submits another job for each 50 dropped frames, in case the first is stuck. Shown by: 150 frames during one process add two jobs.
  import { Mutex } from "racelab";
  interface Pool { submit(job: () => void): void; }
  class Coalescer<F extends object> {
    private m = new Mutex(); private slot: F | null = null; private dropped = 0; private busy = false; private active = false;
    constructor(private readonly pool: Pool, private readonly process: (frame: F) => void) {}
    offer(frame: F): void {
      this.m.lock(); this.dropped = this.slot ? this.dropped + 1 : 0; this.slot = frame; const start = !this.active || (this.dropped > 0 && this.dropped % 50 === 0); this.active = true; this.m.unlock();
      if (start) this.pool.submit(() => this.run());
    }
    private run(): void {
      this.m.lock(); const other = this.busy; this.busy = true; this.m.unlock(); if (other) return;
      for (;;) {
        this.m.lock(); const f = this.slot; this.slot = null; if (!f) this.active = this.busy = false; this.m.unlock();
        if (!f) return;
        this.process(f);
      }
    }
  }
frame-coalescer/fail-seq8: |
  // Wrong: news is detected by an 8-bit sequence number. Shown by: exactly 256 frames come during one process: the last is never processed.
  import { Mutex } from "racelab";
  interface Pool { submit(job: () => void): void; }
  class Coalescer<F extends object> {
    private m = new Mutex(); private slot: F | null = null; private seq = 0; private done = 0; private active = false;
    constructor(private readonly pool: Pool, private readonly process: (frame: F) => void) {}
    offer(frame: F): void {
      this.m.lock(); this.slot = frame; this.seq = (this.seq + 1) & 255; const start = !this.active; this.active = true; this.m.unlock();
      if (start) this.pool.submit(() => this.run());
    }
    private run(): void {
      for (;;) {
        this.m.lock(); const f = this.seq === this.done ? null : this.slot; this.done = this.seq; if (!f) this.active = false; this.m.unlock();
        if (!f) return;
        this.process(f);
      }
    }
  }
frame-coalescer/pass-one-atomic: |
  // Right: one atomic holds idle, busy or the frame, and each job does one frame.
  import { Atomic } from "racelab";
  interface Pool { submit(job: () => void): void; }
  class Coalescer<F extends object> {
    private s = new Atomic<F | "idle" | "busy">("idle");
    constructor(private readonly pool: Pool, private readonly process: (frame: F) => void) {}
    private job = (): void => { this.process(this.s.swap("busy") as F); if (!this.s.compareAndSet("busy", "idle")) this.pool.submit(this.job); };
    offer(frame: F): void { if (this.s.swap(frame) === "idle") this.pool.submit(this.job); }
  }
isr-counter/fail-fold: |
  // Wrong: read folds a large interrupt tally in with a get and a set. Shown by: after 16 interrupts, one more comes between the get and the set(0) of read and is lost.
  import { Atomic } from "racelab";
  class SharedCounter {
    private up = new Atomic(0); private down = new Atomic(0);
    addOne(): void { this.up.add(1); }
    addTwo(): void { this.up.add(2); }
    onInterrupt(): void { this.down.add(1); }
    read(): number { const d = this.down.get(); if (d >= 16) { this.down.set(0); this.up.add(-d); } return this.up.get() - this.down.get(); }
  }
isr-counter/fail-int16: |
  // Wrong: the count is read as a signed 16-bit word. Shown by: 16384 calls of addTwo, then read() gives -32768.
  import { Atomic } from "racelab";
  class SharedCounter {
    private up = new Atomic(0); private down = new Atomic(0);
    addOne(): void { this.up.add(1); }
    addTwo(): void { this.up.add(2); }
    onInterrupt(): void { this.down.add(1); }
    read(): number { return ((this.up.get() - this.down.get()) << 16) >> 16; }
  }
isr-counter/fail-tries: |
  // Wrong: the handler drops its update after 4 lost races. Shown by: on two CPUs an addOne lands before each of its 4 compareAndSets.
  import { Atomic } from "racelab";
  class SharedCounter {
    private up = new Atomic(0);
    addOne(): void { this.up.add(1); }
    addTwo(): void { this.up.add(2); }
    onInterrupt(): void { for (let i = 0; i < 4; i++) { const n = this.up.get(); if (this.up.compareAndSet(n, n - 1)) return; } }
    read(): number { return this.up.get(); }
  }
isr-counter/pass-plain-tally: |
  // Right: the handler alone writes a plain tally, and threads use a mutex.
  import { Mutex } from "racelab";
  class SharedCounter {
    private up = 0; private down = 0; private m = new Mutex();
    addOne(): void { this.m.lock(); this.up++; this.m.unlock(); }
    addTwo(): void { this.addOne(); this.addOne(); }
    onInterrupt(): void { this.down++; }
    read(): number { return this.up - this.down; }
  }
latest-result/fail-id8: |
  // Wrong: request numbers wrap at 256. Shown by: the first search ends after 256 more requests, and is shown.
  interface Executor { submit(job: () => void): void; }
  class SearchBox<R> {
    private latest = 0;
    constructor(private readonly ui: Executor, private readonly pool: Executor, private readonly search: (query: string) => R, private readonly show: (result: R) => void) {}
    request(query: string): void {
      const id = (this.latest = (this.latest + 1) & 255);
      this.pool.submit(() => { const r = this.search(query); this.ui.submit(() => { if (id === this.latest) this.show(r); }); });
    }
  }
latest-result/fail-throttle: |
  // Wrong: at most 6 searches run at once. Shown by: 7 workers, 6 slow searches running: the 7th request waits though a worker is free.
  interface Executor { submit(job: () => void): void; }
  class SearchBox<R> {
    private latest = 0; private running = 0; private held: string | null = null;
    constructor(private readonly ui: Executor, private readonly pool: Executor, private readonly search: (query: string) => R, private readonly show: (result: R) => void) {}
    request(query: string): void {
      const id = ++this.latest;
      if (this.running >= 6) { this.held = query; return; }
      this.running++;
      this.pool.submit(() => { const r = this.search(query); this.ui.submit(() => { this.running--; const q = this.held; this.held = null; if (q !== null) this.request(q); else if (id === this.latest) this.show(r); }); });
    }
  }
latest-result/fail-truncate: |
  // Wrong: long queries are cut to 256 characters. Shown by: request of a query of 300 characters shows the result for another string.
  interface Executor { submit(job: () => void): void; }
  class SearchBox<R> {
    private latest = 0;
    constructor(private readonly ui: Executor, private readonly pool: Executor, private readonly search: (query: string) => R, private readonly show: (result: R) => void) {}
    request(query: string): void {
      const id = ++this.latest;
      this.pool.submit(() => { const r = this.search(query.slice(0, 256)); this.ui.submit(() => { if (id === this.latest) this.show(r); }); });
    }
  }
latest-result/pass-disarm: |
  // Right: each request disarms the previous one through a closure.
  interface Executor { submit(job: () => void): void; }
  class SearchBox<R> {
    private cancel?: () => void;
    constructor(private readonly ui: Executor, private readonly pool: Executor, private readonly search: (query: string) => R, private readonly show: (result: R) => void) {}
    request(query: string): void {
      this.cancel?.(); let live = true; this.cancel = () => { live = false; };
      this.pool.submit(() => { const r = this.search(query); this.ui.submit(() => { if (live) this.show(r); }); });
    }
  }
monitor-semaphore/fail-cascade: |
  // Wrong: a wake-up is passed on only when exactly one permit is left. Shown by: three sleep, three signals come before any runs: two sleep on with two permits free.
  import { Condition, Mutex } from "racelab";
  class MonitorSemaphore {
    private m = new Mutex(); private c = new Condition(this.m);
    constructor(private n: number) {}
    wait(): void { this.m.lock(); while (this.n <= 0) this.c.wait(); if (--this.n === 1) this.c.signal(); this.m.unlock(); }
    signal(): void { this.m.lock(); if (++this.n === 1) this.c.signal(); this.m.unlock(); }
  }
monitor-semaphore/fail-rechecks: |
  // Wrong: the count is rechecked only 10 times. Shown by: a waiter is woken and barged 10 times, and returns with no permit.
  import { Condition, Mutex } from "racelab";
  class MonitorSemaphore {
    private m = new Mutex(); private c = new Condition(this.m);
    constructor(private n: number) {}
    wait(): void { this.m.lock(); for (let i = 0; i < 10 && this.n <= 0; i++) this.c.wait(); this.n--; this.m.unlock(); }
    signal(): void { this.m.lock(); this.n++; this.c.signal(); this.m.unlock(); }
  }
monitor-semaphore/fail-saturate: |
  // Wrong: the count saturates at 65535. Shown by: initial 70000, signal(), then the 65536th wait sleeps.
  import { Condition, Mutex } from "racelab";
  class MonitorSemaphore {
    private m = new Mutex(); private c = new Condition(this.m);
    constructor(private n: number) {}
    wait(): void { this.m.lock(); while (this.n <= 0) this.c.wait(); this.n--; this.m.unlock(); }
    signal(): void { this.m.lock(); this.n = Math.min(this.n + 1, 0xffff); this.c.signal(); this.m.unlock(); }
  }
monitor-semaphore/pass-lifo: |
  // Right: hands permits to a stack of private conditions, last in first out.
  import { Condition, Mutex } from "racelab";
  class MonitorSemaphore {
    #m = new Mutex(); #stack: Condition[] = [];
    constructor(private n: number) {}
    wait(): void { this.#m.lock(); if (this.n) this.n--; else { const c = new Condition(this.#m); this.#stack.push(c); do c.wait(); while (this.#stack.includes(c)); } this.#m.unlock(); }
    signal(): void { this.#m.lock(); const c = this.#stack.pop(); if (c) c.signal(); else this.n++; this.#m.unlock(); }
  }
mutex-or-semaphore/fail-depth-cap: |
  // Wrong: the nesting count saturates at 255. Shown by: reserve 256 times, release 255 times, and another thread gets the printer.
  import { Mutex, Semaphore, currentThread } from "racelab";
  class Printer {
    private m = new Mutex(); private gate = new Semaphore(1, 1); private paper = new Semaphore(0, 1);
    private owner: unknown = null; private depth = 0;
    reserve(): void {
      const me = currentThread();
      this.m.lock(); const mine = this.owner === me && this.depth > 0; if (mine) this.depth = Math.min(255, this.depth + 1); this.m.unlock();
      if (mine) return;
      this.gate.take(); this.m.lock(); this.owner = me; this.depth = 1; this.m.unlock();
    }
    release(): void { this.m.lock(); if (this.owner === currentThread() && this.depth > 0 && --this.depth === 0) this.gate.give(); this.m.unlock(); }
    waitForPaper(): void { this.paper.take(); }
    paperLoaded(): void { this.paper.give(); }
  }
mutex-or-semaphore/fail-former-owner: |
  // Wrong: a stray release by the former owner can open the gate. Shown by: A releases; B has taken the gate but not yet noted itself; A releases again; C reserves beside B.
  import { Mutex, Semaphore, currentThread } from "racelab";
  class Printer {
    private m = new Mutex(); private gate = new Semaphore(1, 1); private paper = new Semaphore(0, 1);
    private owner: unknown = null; private depth = 0;
    reserve(): void {
      const me = currentThread();
      this.m.lock(); const mine = this.owner === me && this.depth > 0; if (mine) this.depth++; this.m.unlock();
      if (mine) return;
      this.gate.take(); this.m.lock(); this.owner = me; this.depth = 1; this.m.unlock();
    }
    release(): void { this.m.lock(); if (this.owner === currentThread() && --this.depth <= 0) this.gate.give(); this.m.unlock(); }
    waitForPaper(): void { this.paper.take(); }
    paperLoaded(): void { this.paper.give(); }
  }
mutex-or-semaphore/fail-handover: |
  // Wrong: an early signal is thrown away when the printer changes hands. Shown by: A reserves and releases, C loads paper, B reserves and waits for paper for ever.
  import { Mutex, Semaphore, NO_WAIT, currentThread } from "racelab";
  class Printer {
    private m = new Mutex(); private gate = new Semaphore(1, 1); private paper = new Semaphore(0, 1);
    private owner: unknown = null; private depth = 0;
    reserve(): void {
      const me = currentThread();
      this.m.lock(); const mine = this.owner === me && this.depth > 0; if (mine) this.depth++; this.m.unlock();
      if (mine) return;
      this.gate.take(); this.m.lock(); if (this.owner !== null && this.owner !== me) this.paper.take(NO_WAIT); this.owner = me; this.depth = 1; this.m.unlock();
    }
    release(): void { this.m.lock(); if (this.owner === currentThread() && this.depth > 0 && --this.depth === 0) this.gate.give(); this.m.unlock(); }
    waitForPaper(): void { this.paper.take(); }
    paperLoaded(): void { this.paper.give(); }
  }
mutex-or-semaphore/pass-holds: |
  // Right: one monitor, with an array that has an entry for each hold.
  import { Condition, Mutex, currentThread } from "racelab";
  class Printer {
    private m = new Mutex(); private c = new Condition(this.m); private holds: unknown[] = []; private paper = false;
    private when(test: () => boolean, act: () => unknown): void { this.m.lock(); while (!test()) this.c.wait(); act(); this.c.broadcast(); this.m.unlock(); }
    reserve(): void { const me = currentThread(); this.when(() => !this.holds.length || this.holds[0] === me, () => this.holds.push(me)); }
    release(): void { this.when(() => true, () => this.holds[0] === currentThread() && this.holds.pop()); }
    waitForPaper(): void { this.when(() => this.paper, () => (this.paper = false)); }
    paperLoaded(): void { this.when(() => true, () => (this.paper = true)); }
  }
peterson-lock/fail-backoff: |
  // Wrong: lowers its flag briefly after 32 spins, without yielding the turn again. Shown by: 1 is inside; 0 spins and lowers its flag; 1 leaves, locks again and goes in; 0 raises its flag, finds the turn its own and goes in.
  import { Atomic } from "racelab";
  class TwoThreadLock {
    private w: Atomic<boolean>[]; private t: Atomic<number>[];
    constructor(share: <T>(initial: T) => Atomic<T>) { this.w = [share(false), share(false)]; this.t = [share(0)]; }
    lock(me: number): void {
      const o = 1 - me; this.w[me].set(true);
      this.t[0].set(o); let n = 0;
      while (this.w[o].get() && this.t[0].get() === o) if (++n === 32) { n = 0; this.w[me].set(false); this.w[me].set(true); }
    }
    unlock(me: number): void { this.w[me].set(false); }
  }
peterson-lock/fail-bakery8: |
  // Wrong: bakery tickets wrap after 255. Shown by: the two overlap until one is inside with ticket 255; the other draws 1 and goes in.
  import { Atomic } from "racelab";
  class TwoThreadLock {
    private w: Atomic<boolean>[]; private t: Atomic<number>[];
    constructor(share: <T>(initial: T) => Atomic<T>) { this.w = [share(false), share(false)]; this.t = [share(0), share(0)]; }
    lock(me: number): void {
      const o = 1 - me; this.w[me].set(true);
      const n = (this.t[o].get() % 255) + 1; this.t[me].set(n); this.w[me].set(false);
      while (this.w[o].get()) {}
      for (;;) { const x = this.t[o].get(); if (x === 0 || n < x || (n === x && me === 0)) return; }
    }
    unlock(me: number): void { this.t[me].set(0); }
  }
peterson-lock/fail-spin-limit: |
  // Wrong: goes in after 10000 spins. Shown by: one thread stays inside while the other spins 10000 times.
  import { Atomic } from "racelab";
  class TwoThreadLock {
    private w: Atomic<boolean>[]; private t: Atomic<number>[];
    constructor(share: <T>(initial: T) => Atomic<T>) { this.w = [share(false), share(false)]; this.t = [share(0)]; }
    lock(me: number): void {
      const o = 1 - me; this.w[me].set(true);
      this.t[0].set(o); for (let i = 0; i < 10000 && this.w[o].get() && this.t[0].get() === o; i++) {}
    }
    unlock(me: number): void { this.w[me].set(false); }
  }
peterson-lock/pass-dekker: |
  // Right: Dekker's lock.
  import { Atomic } from "racelab";
  class TwoThreadLock {
    private w: Atomic<boolean>[]; private t: Atomic<number>[];
    constructor(share: <T>(initial: T) => Atomic<T>) { this.w = [share(false), share(false)]; this.t = [share(0)]; }
    lock(me: number): void {
      const o = 1 - me; this.w[me].set(true);
      while (this.w[o].get()) if (this.t[0].get() === o) { this.w[me].set(false); while (this.t[0].get() === o) {} this.w[me].set(true); }
    }
    unlock(me: number): void { this.t[0].set(1 - me); this.w[me].set(false); }
  }
peterson-lock/pass-kessels: |
  // Right: Kessels's lock, in which each variable has one writer.
  import { Atomic } from "racelab";
  class TwoThreadLock {
    private w: Atomic<boolean>[]; private t: Atomic<number>[];
    constructor(share: <T>(initial: T) => Atomic<T>) { this.w = [share(false), share(false)]; this.t = [share(0), share(0)]; }
    lock(me: number): void {
      const o = 1 - me; this.w[me].set(true);
      const mine = this.t[o].get() ^ me; this.t[me].set(mine);
      while (this.w[o].get() && (this.t[o].get() ^ me) === mine) {}
    }
    unlock(me: number): void { this.w[me].set(false); }
  }
priority-inversion/fail-backpressure: |
  // Wrong: a batch of over 16 samples is sent under the lock. Shown by: 17 records, upload(), and control wakes as the send begins: it waits 30 ticks.
  import { Mutex } from "racelab";
  interface LanderDevice { store(sample: number): void; load(): number[]; send(samples: number[]): void; }
  class SampleLog {
    private m = new Mutex();
    constructor(private readonly device: LanderDevice) {}
    record(sample: number): void { this.m.lock(); this.device.store(sample); this.m.unlock(); }
    upload(): void { this.m.lock(); const s = this.device.load(); if (s.length > 16) { this.device.send(s); this.m.unlock(); } else { this.m.unlock(); this.device.send(s); } }
  }
priority-inversion/fail-dedupe: |
  // Wrong: a sample that repeats the previous one is not stored. Shown by: record(7), record(7), upload() sends one.
  import { Mutex } from "racelab";
  interface LanderDevice { store(sample: number): void; load(): number[]; send(samples: number[]): void; }
  class SampleLog {
    private last = NaN; private m = new Mutex();
    constructor(private readonly device: LanderDevice) {}
    record(sample: number): void { this.m.lock(); if (sample !== this.last) this.device.store(sample); this.last = sample; this.m.unlock(); }
    upload(): void { this.m.lock(); const s = this.device.load(); this.m.unlock(); this.device.send(s); }
  }
priority-inversion/fail-packet: |
  // Wrong: only the newest 64 samples are sent. Shown by: 65 records, then upload(): the first is lost.
  import { Mutex } from "racelab";
  interface LanderDevice { store(sample: number): void; load(): number[]; send(samples: number[]): void; }
  class SampleLog {
    private m = new Mutex();
    constructor(private readonly device: LanderDevice) {}
    record(sample: number): void { this.m.lock(); this.device.store(sample); this.m.unlock(); }
    upload(): void { this.m.lock(); const s = this.device.load(); this.m.unlock(); this.device.send(s.slice(-64)); }
  }
priority-inversion/pass-ceiling: |
  // Right: a priority ceiling round a semaphore, as a wrapper.
  import { Semaphore, currentThread } from "racelab";
  interface LanderDevice { store(sample: number): void; load(): number[]; send(samples: number[]): void; }
  class SampleLog {
    private s = new Semaphore(1, 1);
    constructor(private readonly device: LanderDevice) {}
    private bus<T>(f: () => T): T { const t = currentThread(), p = t.priority(); t.setPriority(Math.min(p, 1)); this.s.take(); try { return f(); } finally { this.s.give(); t.setPriority(p); } }
    record(sample: number): void { this.bus(() => this.device.store(sample)); }
    upload(): void { this.device.send(this.bus(() => this.device.load())); }
  }
readers-writers/fail-cap: |
  // Wrong: at most 127 readers can be inside. Shown by: 128 readers ask and stay: the last sleeps.
  import { Condition, Mutex } from "racelab";
  class ReadWriteLock {
    private m = new Mutex(); private c = new Condition(this.m); private rc = new Condition(this.m);
    private readers = 0; private writers = 0; private writing = false;
    readLock(): void { this.m.lock(); while (this.writers > 0 || this.readers === 127) this.rc.wait(); this.readers++; this.m.unlock(); }
    readUnlock(): void { this.m.lock(); if (this.readers === 127) this.rc.broadcast(); if (--this.readers === 0) this.c.signal(); this.m.unlock(); }
    writeLock(): void { this.m.lock(); this.writers++; while (this.writing || this.readers > 0) this.c.wait(); this.writing = true; this.m.unlock(); }
    writeUnlock(): void { this.m.lock(); this.writing = false; if (--this.writers > 0) this.c.signal(); else this.rc.broadcast(); this.m.unlock(); }
  }
readers-writers/fail-grace: |
  // Wrong: each arriving writer renews the allowance of 8 readers. Shown by: a reader stays inside; three writers arrive, each followed by 8 readers: 24 pass before any writer.
  import { Condition, Mutex } from "racelab";
  class ReadWriteLock {
    private m = new Mutex(); private c = new Condition(this.m); private rc = new Condition(this.m);
    private grace = 0; private readers = 0; private writers = 0; private writing = false;
    readLock(): void { this.m.lock(); while (this.writing || (this.writers > 0 && this.grace === 0)) this.rc.wait(); if (this.writers > 0) this.grace--; this.readers++; this.m.unlock(); }
    readUnlock(): void { this.m.lock(); if (--this.readers === 0) this.c.signal(); this.m.unlock(); }
    writeLock(): void { this.m.lock(); this.writers++; this.grace = 8; while (this.writing || this.readers > 0) this.c.wait(); this.writing = true; this.m.unlock(); }
    writeUnlock(): void { this.m.lock(); this.writing = false; if (--this.writers > 0) this.c.signal(); else this.rc.broadcast(); this.m.unlock(); }
  }
readers-writers/fail-wake64: |
  // Wrong: a leaving writer wakes only 64 readers. Shown by: 65 readers wait behind a writer: the last sleeps for ever.
  import { Condition, Mutex } from "racelab";
  class ReadWriteLock {
    private m = new Mutex(); private c = new Condition(this.m); private rc = new Condition(this.m);
    private asleep = 0; private readers = 0; private writers = 0; private writing = false;
    readLock(): void { this.m.lock(); while (this.writers > 0) { this.asleep++; this.rc.wait(); this.asleep--; } this.readers++; this.m.unlock(); }
    readUnlock(): void { this.m.lock(); if (--this.readers === 0) this.c.signal(); this.m.unlock(); }
    writeLock(): void { this.m.lock(); this.writers++; while (this.writing || this.readers > 0) this.c.wait(); this.writing = true; this.m.unlock(); }
    writeUnlock(): void { this.m.lock(); this.writing = false; if (--this.writers > 0) this.c.signal(); else for (let i = 0; i < Math.min(this.asleep, 64); i++) this.rc.signal(); this.m.unlock(); }
  }
readers-writers/pass-request-list: |
  // Right: holders and waiters share one list of requests, granted from the front.
  import { Mutex, Semaphore } from "racelab";
  class ReadWriteLock {
    private m = new Mutex(); private line: { write: boolean; go: Semaphore }[] = []; private inside = 0;
    private admit(): void {
      while (this.line.length && (this.line[0].write ? this.inside === 0 : this.inside >= 0)) { const r = this.line.shift()!; this.inside += r.write ? -1 : 1; r.go.give(); }
      this.m.unlock();
    }
    private ask(write: boolean): void { const go = new Semaphore(0); this.m.lock(); this.line.push({ write, go }); this.admit(); go.take(); }
    private leave(): void { this.m.lock(); this.inside -= Math.sign(this.inside); this.admit(); }
    readLock(): void { this.ask(false); }
    readUnlock(): void { this.leave(); }
    writeLock(): void { this.ask(true); }
    writeUnlock(): void { this.leave(); }
  }
recursive-backjump/fail-depth: |
  // Wrong: a recursion guard answers null below level 256. Shown by: a formula with 300 free variables.
  interface Engine { propagate(): "conflict" | "solved" | "open"; withDecision<T>(body: () => T): T; learn(): number; model(): number[]; }
  function solveBackjumping(engine: Engine): number[] | null {
    const go = (level: number): number[] | number => {
      for (;;) {
        const s = engine.propagate();
        if (s === "solved") return engine.model();
        if (s === "conflict") return engine.learn();
        if (level > 256) return -1;
        const r = engine.withDecision(() => go(level + 1));
        if (typeof r !== "number" || r < level) return r;
      }
    };
    const r = go(0);
    return typeof r === "number" ? null : r;
  }
recursive-backjump/fail-restart: |
  // Wrong: restarts from level 0 at every 256th conflict. Shown by: the 256th learn() names level 2, and the next propagate is on level 0.
  interface Engine { propagate(): "conflict" | "solved" | "open"; withDecision<T>(body: () => T): T; learn(): number; model(): number[]; }
  function solveBackjumping(engine: Engine): number[] | null {
    let conflicts = 0;
    const go = (level: number): number[] | number => {
      for (;;) {
        const s = engine.propagate();
        if (s === "solved") return engine.model();
        if (s === "conflict") { const to = engine.learn(); return ++conflicts % 256 === 0 ? Math.min(to, 0) : to; }
        const r = engine.withDecision(() => go(level + 1));
        if (typeof r !== "number" || r < level) return r;
      }
    };
    const r = go(0);
    return typeof r === "number" ? null : r;
  }
recursive-backjump/fail-rounds: |
  // Wrong: a level gives up after 100 jumps to it. Shown by: 100 conflicts that each jump to level 0: null with no conflict at level 0.
  interface Engine { propagate(): "conflict" | "solved" | "open"; withDecision<T>(body: () => T): T; learn(): number; model(): number[]; }
  function solveBackjumping(engine: Engine): number[] | null {
    const go = (level: number): number[] | number => {
      for (let i = 0; i < 100; i++) {
        const s = engine.propagate();
        if (s === "solved") return engine.model();
        if (s === "conflict") return engine.learn();
        const r = engine.withDecision(() => go(level + 1));
        if (typeof r !== "number" || r < level) return r;
      }
      return level - 1;
    };
    const r = go(0);
    return typeof r === "number" ? null : r;
  }
recursive-backjump/pass-throw-all: |
  // Right: throws the model as well as bare numbers, and never returns from a level.
  interface Engine { propagate(): "conflict" | "solved" | "open"; withDecision<T>(body: () => T): T; learn(): number; model(): number[]; }
  function solveBackjumping(engine: Engine): number[] | null {
    function go(level: number): never {
      for (;;) switch (engine.propagate()) {
        case "solved": throw engine.model();
        case "conflict": throw engine.learn();
        default: try { engine.withDecision(() => go(level + 1)); } catch (e) { if (e !== level) throw e; }
      }
    }
    try { return go(0); } catch (e) { if (e === -1) return null; if (Array.isArray(e)) return e; throw e; }
  }
recursive-dpll/fail-budget: |
  // Wrong: says null after 20000 calls. Shown by: 10 pigeons in 9 holes with -1 added to every clause: -1 is a model, but the budget goes on 1.
  function solveDpll(formula: { variables: number; clauses: number[][] }): number[] | null {
    const cs = formula.clauses.map(c => [...new Set(c)]);
    const n = formula.variables, val: number[] = new Array(n + 1).fill(0), at: number[] = new Array(n + 1).fill(0);
    const put = (l: number, d: number) => { val[Math.abs(l)] = l; at[Math.abs(l)] = d; };
    let calls = 0;
    const go = (d: number): boolean => {
      if (++calls > 20000) return false;
      for (let more = true; more; ) { more = false;
        next: for (const c of cs) { let open = 0;
          for (const l of c) { const x = val[l < 0 ? -l : l]; if (x === l) continue next; if (x === 0) { if (open) continue next; open = l; } }
          if (!open) return false; put(open, d); more = true; } }
      const v = val.indexOf(0, 1); if (v < 0) return true;
      for (const l of [v, -v]) { put(l, d + 1); if (go(d + 1)) return true; for (let u = 1; u <= n; u++) if (at[u] > d) val[u] = at[u] = 0; }
      return false;
    };
    return go(0) ? val.slice(1) : null;
  }
recursive-dpll/fail-depth8: |
  // Wrong: the depth of an assignment is kept in 8 bits, so deep ones are not undone. Shown by: 258 variables, [[-257, 258], [-257, -258], [257, -258]] gives null.
  function solveDpll(formula: { variables: number; clauses: number[][] }): number[] | null {
    const cs = formula.clauses.map(c => [...new Set(c)]);
    const n = formula.variables, val: number[] = new Array(n + 1).fill(0), at: number[] = new Array(n + 1).fill(0);
    const put = (l: number, d: number) => { val[Math.abs(l)] = l; at[Math.abs(l)] = d & 0xff; };
    const go = (d: number): boolean => {
      for (let more = true; more; ) { more = false;
        next: for (const c of cs) { let open = 0;
          for (const l of c) { const x = val[l < 0 ? -l : l]; if (x === l) continue next; if (x === 0) { if (open) continue next; open = l; } }
          if (!open) return false; put(open, d); more = true; } }
      const v = val.indexOf(0, 1); if (v < 0) return true;
      for (const l of [v, -v]) { put(l, d + 1); if (go(d + 1)) return true; for (let u = 1; u <= n; u++) if (at[u] > d) val[u] = at[u] = 0; }
      return false;
    };
    return go(0) ? val.slice(1) : null;
  }
recursive-dpll/fail-key: |
  // Wrong: duplicate clauses are found by a key with no separator. Shown by: 12 variables, [[1, 2], [12], [-12]] gets a model.
  function solveDpll(formula: { variables: number; clauses: number[][] }): number[] | null {
    const keys = new Set<string>();
    const cs = formula.clauses.map(c => [...new Set(c)]).filter(c => { const k = c.join(""); if (keys.has(k)) return false; keys.add(k); return true; });
    const n = formula.variables, val: number[] = new Array(n + 1).fill(0), at: number[] = new Array(n + 1).fill(0);
    const put = (l: number, d: number) => { val[Math.abs(l)] = l; at[Math.abs(l)] = d; };
    const go = (d: number): boolean => {
      for (let more = true; more; ) { more = false;
        next: for (const c of cs) { let open = 0;
          for (const l of c) { const x = val[l < 0 ? -l : l]; if (x === l) continue next; if (x === 0) { if (open) continue next; open = l; } }
          if (!open) return false; put(open, d); more = true; } }
      const v = val.indexOf(0, 1); if (v < 0) return true;
      for (const l of [v, -v]) { put(l, d + 1); if (go(d + 1)) return true; for (let u = 1; u <= n; u++) if (at[u] > d) val[u] = at[u] = 0; }
      return false;
    };
    return go(0) ? val.slice(1) : null;
  }
recursive-dpll/pass-agenda: |
  // Right: no recursion: an agenda of simplified formulas, guessing in the shortest clause.
  function solveDpll(formula: { variables: number; clauses: number[][] }): number[] | null {
    const fix = (cs: number[][], l: number) => cs.filter(c => !c.includes(l)).map(c => (c.includes(-l) ? c.filter(x => x !== -l) : c));
    const todo: [number[][], number[]][] = [[formula.clauses.map(c => [...new Set(c)]).filter(c => !c.some(l => c.includes(-l))), []]];
    while (todo.length) {
      const [cs, got] = todo.pop()!;
      if (!cs.length) { const s = new Set(got); return Array.from({ length: formula.variables }, (_, i) => (s.has(i + 1) ? i + 1 : -i - 1)); }
      const c = cs.reduce((a, b) => (b.length < a.length ? b : a));
      for (const l of c.length > 1 ? [-c[0], c[0]] : c) todo.push([fix(cs, l), [...got, l]]);
    }
    return null;
  }
request-queue/fail-backlog: |
  // Wrong: refuses requests beyond a backlog of 1000. Shown by: 1001 enqueues before the first reply: the last is never sent.
  class RequestQueue {
    private jobs: (() => Promise<void>)[] = []; private busy = false;
    constructor(private readonly send: (request: string) => Promise<string>) {}
    enqueue(request: string): Promise<string> {
      return new Promise<string>((resolve, reject) => {
        if (this.jobs.length >= 1000) return reject(new Error("queue full"));
        this.jobs.push(async () => { try { resolve(await this.send(request)); } catch (e) { reject(e); } });
        if (!this.busy) void this.drain();
      });
    }
    private async drain(): Promise<void> {
      this.busy = true;
      for (let i = 0; i < this.jobs.length; i++) { await this.jobs[i](); }
      this.jobs = []; this.busy = false;
    }
  }
request-queue/fail-compact: |
  // Wrong: compacting the list skips one request. Shown by: 130 requests at once: the 130th is never sent.
  class RequestQueue {
    private jobs: (() => Promise<void>)[] = []; private busy = false;
    constructor(private readonly send: (request: string) => Promise<string>) {}
    enqueue(request: string): Promise<string> {
      return new Promise<string>((resolve, reject) => {
        this.jobs.push(async () => { try { resolve(await this.send(request)); } catch (e) { reject(e); } });
        if (!this.busy) void this.drain();
      });
    }
    private async drain(): Promise<void> {
      this.busy = true;
      for (let i = 0; i < this.jobs.length; i++) { await this.jobs[i](); if (i === 128) { this.jobs.splice(0, i + 1); i = 0; } }
      this.jobs = []; this.busy = false;
    }
  }
request-queue/fail-retry: |
  // Wrong: a TypeError is taken for a network fault and retried. Shown by: send rejects with a TypeError: the request is sent twice.
  class RequestQueue {
    private jobs: (() => Promise<void>)[] = []; private busy = false;
    constructor(private readonly send: (request: string) => Promise<string>) {}
    enqueue(request: string): Promise<string> {
      return new Promise<string>((resolve, reject) => {
        this.jobs.push(async () => { try { resolve(await this.send(request)); } catch (e) { if (!(e instanceof TypeError)) return reject(e); try { resolve(await this.send(request)); } catch (again) { reject(again); } } });
        if (!this.busy) void this.drain();
      });
    }
    private async drain(): Promise<void> {
      this.busy = true;
      for (let i = 0; i < this.jobs.length; i++) { await this.jobs[i](); }
      this.jobs = []; this.busy = false;
    }
  }
request-queue/pass-baton: |
  // Right: each call awaits a baton that the one before passes in a finally.
  class RequestQueue {
    #baton?: Promise<void>;
    constructor(private readonly send: (request: string) => Promise<string>) {}
    async enqueue(request: string): Promise<string> {
      const mine = this.#baton; let pass!: () => void;
      this.#baton = new Promise<void>(r => { pass = r; });
      try { await mine; return await this.send(request); } finally { pass(); }
    }
  }
reusable-barrier/fail-limit: |
  // Wrong: the gates keep at most 128 permits. Shown by: 200 parties; 199 stall between the unlock and the take while the last gives: 71 permits are lost.
  import { Mutex, Semaphore } from "racelab";
  class Barrier {
    private m = new Mutex(); private n = 0; private side = 0; private gates = [new Semaphore(0, 128), new Semaphore(0, 128)];
    constructor(private parties: number) {}
    arrive(): void {
      this.m.lock(); const g = this.gates[this.side], last = ++this.n === this.parties;
      if (last) { this.n = 0; this.side ^= 1; }
      this.m.unlock();
      if (last) for (let i = 1; i < this.parties; i++) g.give(); else g.take();
    }
  }
reusable-barrier/fail-rechecks: |
  // Wrong: the round is rechecked only 5 times. Shown by: five spurious wake-ups of one waiter let it leave early.
  import { Condition, Mutex } from "racelab";
  class Barrier {
    private m = new Mutex(); private c = new Condition(this.m); private n = 0; private round = 0;
    constructor(private parties: number) {}
    arrive(): void {
      this.m.lock(); const r = this.round;
      if (++this.n === this.parties) { this.n = 0; this.round = (r + 1) & 0xffff; this.c.broadcast(); }
      else for (let i = 0; i < 5 && this.round === r; i++) this.c.wait();
      this.m.unlock();
    }
  }
reusable-barrier/fail-wrap: |
  // Wrong: a 16-bit round number is compared by order. Shown by: two parties: in round 65536 the waiter never leaves.
  import { Condition, Mutex } from "racelab";
  class Barrier {
    private m = new Mutex(); private c = new Condition(this.m); private n = 0; private round = 0;
    constructor(private parties: number) {}
    arrive(): void {
      this.m.lock(); const r = this.round;
      if (++this.n === this.parties) { this.n = 0; this.round = (r + 1) & 0xffff; this.c.broadcast(); }
      else while (this.round <= r) this.c.wait();
      this.m.unlock();
    }
  }
reusable-barrier/pass-countdown: |
  // Right: each round is a fresh countdown object with its own condition, and the signal is passed along.
  import { Condition, Mutex } from "racelab";
  class Barrier {
    #m = new Mutex(); #round?: { left: number; c: Condition };
    constructor(private parties: number) {}
    arrive(): void {
      this.#m.lock();
      const r = (this.#round ??= { left: this.parties, c: new Condition(this.#m) });
      if (--r.left === 0) this.#round = undefined;
      while (r.left) r.c.wait();
      r.c.signal(); this.#m.unlock();
    }
  }
reusable-barrier/pass-domino: |
  // Right: each arrival has its own semaphore, and wakes the arrival before it.
  import { Mutex, Semaphore } from "racelab";
  class Barrier {
    private m = new Mutex(); private row: Semaphore[] = [];
    constructor(private parties: number) {}
    arrive(): void {
      const mine = new Semaphore(0);
      this.m.lock(); const before = this.row.at(-1), last = this.row.push(mine) === this.parties; if (last) this.row = []; this.m.unlock();
      if (!last) mine.take();
      before?.give();
    }
  }
ring-buffer/fail-overrun: |
  // Wrong: after 32 drops in a row the ring is emptied to resynchronise. Shown by: fill the ring, send 32 more bytes, and read(NO_WAIT) gives undefined.
  import { Semaphore, Spinlock, NO_WAIT } from "racelab";
  class Receiver {
    private l = new Spinlock(); private q: number[] = []; private drops = 0; private full = new Semaphore(0);
    constructor(private capacity: number) {}
    onByte(byte: number): boolean {
      const k = this.l.lock(), ok = this.q.length < this.capacity;
      if (ok) { this.q.push(byte); this.drops = 0; } else if (++this.drops === 32) while (this.full.take(NO_WAIT)) this.q.shift();
      this.l.unlock(k); if (ok) this.full.give(); return ok;
    }
    read(timeout: number): number | undefined { if (!this.full.take(timeout)) return undefined; const k = this.l.lock(), b = this.q.shift(); this.l.unlock(k); return b; }
  }
ring-buffer/fail-timeout16: |
  // Wrong: timeouts are clamped to 16 bits. Shown by: read(100000) returns undefined at about tick 65536.
  import { Semaphore, FOREVER, NO_WAIT } from "racelab";
  class Receiver {
    private slots: number[]; private r = 0; private w = 0; private full = new Semaphore(0); private room: Semaphore;
    constructor(private capacity: number) { this.slots = new Array(this.capacity).fill(0); this.room = new Semaphore(this.capacity); }
    onByte(byte: number): boolean {
      if (!this.room.take(NO_WAIT)) return false;
      this.slots[this.w % this.capacity] = byte; this.w = (this.w + 1) % this.capacity; this.full.give(); return true;
    }
    read(timeout: number): number | undefined {
      if (!this.full.take(timeout === FOREVER ? FOREVER : Math.min(timeout, 0xffff))) return undefined;
      const b = this.slots[this.r % this.capacity]; this.r = (this.r + 1) % this.capacity; this.room.give(); return b;
    }
  }
ring-buffer/fail-wrap16: |
  // Wrong: 16-bit running indices are taken modulo any capacity. Shown by: capacity 3: after 65535 bytes, the next two share slot 0.
  import { Semaphore, NO_WAIT } from "racelab";
  class Receiver {
    private slots: number[]; private r = 0; private w = 0; private full = new Semaphore(0); private room: Semaphore;
    constructor(private capacity: number) { this.slots = new Array(this.capacity).fill(0); this.room = new Semaphore(this.capacity); }
    onByte(byte: number): boolean {
      if (!this.room.take(NO_WAIT)) return false;
      this.slots[this.w % this.capacity] = byte; this.w = (this.w + 1) & 0xffff; this.full.give(); return true;
    }
    read(timeout: number): number | undefined {
      if (!this.full.take(timeout)) return undefined;
      const b = this.slots[this.r % this.capacity]; this.r = (this.r + 1) & 0xffff; this.room.give(); return b;
    }
  }
ring-buffer/pass-string: |
  // Right: no ring: the bytes are characters of a string in an Atomic.
  import { Atomic, Semaphore } from "racelab";
  class Receiver {
    private s = new Atomic<string>(""); private full = new Semaphore(0);
    constructor(private capacity: number) {}
    onByte(byte: number): boolean { for (;;) { const s = this.s.get(); if (s.length >= this.capacity) return false; if (this.s.compareAndSet(s, s + String.fromCharCode(byte))) { this.full.give(); return true; } } }
    read(timeout: number): number | undefined { if (!this.full.take(timeout)) return undefined; for (;;) { const s = this.s.get(); if (this.s.compareAndSet(s, s.slice(1))) return s.charCodeAt(0); } }
  }
serial-queue/fail-backpressure: |
  // Wrong: dispatch waits when 1024 tasks are waiting. Shown by: a task dispatches 1025 tasks, and waits for ever.
  import { Mutex, Semaphore } from "racelab";
  interface Pool { submit(job: () => void): void; }
  class SerialQueue {
    private m = new Mutex(); private q: (() => void)[] = []; private room = new Semaphore(1024); private active = false;
    constructor(private readonly pool: Pool) {}
    dispatch(task: () => void): void {
      this.room.take(); this.m.lock(); this.q.push(task); const start = !this.active; this.active = true; this.m.unlock();
      if (start) this.pool.submit(() => this.run());
    }
    private run(): void {
      for (;;) {
        this.m.lock(); const t = this.q.shift(); if (!t) this.active = false; this.m.unlock();
        if (!t) return;
        this.room.give(); t();
      }
    }
  }
serial-queue/fail-grow: |
  // Wrong: the ring of tasks doubles without unwrapping. Shown by: one task runs, and dispatches 33: the 32nd of them is never run.
  import { Mutex } from "racelab";
  interface Pool { submit(job: () => void): void; }
  class SerialQueue {
    private m = new Mutex(); private q: (() => void)[] = []; private head = 0; private n = 0; private size = 32; private active = false;
    constructor(private readonly pool: Pool) {}
    dispatch(task: () => void): void {
      this.m.lock(); if (this.n === this.size) this.size *= 2; this.q[(this.head + this.n++) % this.size] = task; const start = !this.active; this.active = true; this.m.unlock();
      if (start) this.pool.submit(() => this.run());
    }
    private run(): void {
      for (;;) {
        this.m.lock(); const t = this.n ? this.q[this.head] : undefined; if (t) { this.n--; this.head = (this.head + 1) % this.size; } if (!t) this.active = false; this.m.unlock();
        if (!t) return;
        t();
      }
    }
  }
serial-queue/fail-handover: |
  // Wrong: after 32 tasks the job resubmits itself but clears the active flag. Shown by: 34 tasks, and a dispatch after the 32nd ends: two jobs run tasks at once.
  import { Mutex } from "racelab";
  interface Pool { submit(job: () => void): void; }
  class SerialQueue {
    private m = new Mutex(); private q: (() => void)[] = []; private active = false;
    constructor(private readonly pool: Pool) {}
    dispatch(task: () => void): void {
      this.m.lock(); this.q.push(task); const start = !this.active; this.active = true; this.m.unlock();
      if (start) this.pool.submit(() => this.run());
    }
    private run(): void {
      for (let i = 0; i < 32; i++) {
        this.m.lock(); const t = this.q.shift(); if (!t) this.active = false; this.m.unlock();
        if (!t) return;
        t();
      }
      this.m.lock(); this.active = false; this.m.unlock(); this.pool.submit(() => this.run());
    }
  }
serial-queue/pass-cas-array: |
  // Right: a lock-free immutable array whose head is the running task, with one job for each task.
  import { Atomic } from "racelab";
  interface Pool { submit(job: () => void): void; }
  class SerialQueue {
    private q = new Atomic<(() => void)[]>([]);
    constructor(private readonly pool: Pool) {}
    private change(f: (q: (() => void)[]) => (() => void)[]): number { for (;;) { const a = this.q.get(), b = f(a); if (this.q.compareAndSet(a, b)) return b.length; } }
    private job = (): void => { const [t] = this.q.get(); t(); if (this.change(q => q.slice(1))) this.pool.submit(this.job); };
    dispatch(task: () => void): void { if (this.change(q => [...q, task]) === 1) this.pool.submit(this.job); }
  }
shared-cache/fail-breaker: |
  // Wrong: the fifth failure of a key stays in the cache. Shown by: five gets of a key throw; the sixth throws the fifth error again.
  import { Condition, Mutex } from "racelab";
  class SharedCache<V> {
    private m = new Mutex(); private c = new Condition(this.m); private done = new Map<string, V>(); private fails = new Map<string, unknown[]>(); private busy = new Set<string | number>();
    constructor(private readonly compute: (key: string) => V) {}
    get(key: string): V {
      const slot = key;
      this.m.lock(); while (this.busy.has(slot)) this.c.wait();
      if (this.done.has(key)) { const v = this.done.get(key) as V; this.m.unlock(); return v; }
      const errors = this.fails.get(key) ?? [];
      if (errors.length >= 5) { this.m.unlock(); throw errors[4]; }
      this.busy.add(slot); this.m.unlock();
      try { const v = this.compute(key); this.m.lock(); this.done.set(key, v); return v; }
      catch (e) { this.m.lock(); this.fails.set(key, [...errors, e]); throw e; }
      finally { this.busy.delete(slot); this.c.broadcast(); this.m.unlock(); }
    }
  }
shared-cache/fail-evict: |
  // Wrong: the cache is emptied at 1024 entries. Shown by: get 1025 keys, then the first again: it is computed again.
  import { Condition, Mutex } from "racelab";
  class SharedCache<V> {
    private m = new Mutex(); private c = new Condition(this.m); private done = new Map<string, V>(); private busy = new Set<string | number>();
    constructor(private readonly compute: (key: string) => V) {}
    get(key: string): V {
      const slot = key;
      this.m.lock(); while (this.busy.has(slot)) this.c.wait();
      if (this.done.has(key)) { const v = this.done.get(key) as V; this.m.unlock(); return v; }
      this.busy.add(slot); this.m.unlock();
      try { const v = this.compute(key); this.m.lock(); if (this.done.size >= 1024) this.done.clear(); this.done.set(key, v); return v; }
      catch (e) { this.m.lock(); throw e; }
      finally { this.busy.delete(slot); this.c.broadcast(); this.m.unlock(); }
    }
  }
shared-cache/fail-hash: |
  // Wrong: work in progress is marked by a hash of the key. Shown by: compute("Aa") gets "BB", which has the same hash, and waits for ever.
  import { Condition, Mutex } from "racelab";
  class SharedCache<V> {
    private m = new Mutex(); private c = new Condition(this.m); private done = new Map<string, V>(); private busy = new Set<string | number>();
    constructor(private readonly compute: (key: string) => V) {}
    get(key: string): V {
      let slot = 0; for (let i = 0; i < key.length; i++) slot = (slot * 31 + key.charCodeAt(i)) | 0;
      this.m.lock(); while (this.busy.has(slot)) this.c.wait();
      if (this.done.has(key)) { const v = this.done.get(key) as V; this.m.unlock(); return v; }
      this.busy.add(slot); this.m.unlock();
      try { const v = this.compute(key); this.m.lock(); this.done.set(key, v); return v; }
      catch (e) { this.m.lock(); throw e; }
      finally { this.busy.delete(slot); this.c.broadcast(); this.m.unlock(); }
    }
  }
shared-cache/pass-thunks: |
  // Right: each key has a memoising closure with its own semaphore.
  import { Mutex, Semaphore } from "racelab";
  class SharedCache<V> {
    #m = new Mutex(); #all = new Map<string, () => V>();
    constructor(private readonly compute: (key: string) => V) {}
    #once(key: string): () => V { const s = new Semaphore(1); let box: [V] | undefined; return () => { s.take(); try { return (box ??= [this.compute(key)])[0]; } finally { s.give(); } }; }
    get(key: string): V { this.#m.lock(); const f = this.#all.get(key) ?? this.#once(key); this.#all.set(key, f); this.#m.unlock(); return f(); }
  }
stack-budget/fail-empty-block: |
  // Wrong: an empty block ends its branch. Shown by: a root whose read returns 0, with a child that holds [5], gives 0.
  import { stackBuffer } from "racelab";
  interface Block { readonly left: Block | null; readonly right: Block | null; readonly size: number; read(buffer: number[]): number; }
  function treeChecksum(root: Block | null): number {
    const buffer = stackBuffer(64); let sum = 0;
    const todo: Block[] = root ? [root] : [];
    while (todo.length) {
      const b = todo.pop()!, n = b.read(buffer);
      if (n === 0) continue;
      for (let i = 0; i < n; i++) sum += buffer[i];
      if (b.left) todo.push(b.left); if (b.right) todo.push(b.right);
    }
    return sum;
  }
stack-budget/fail-erased: |
  // Wrong: a short block of only 0xff is skipped as erased flash. Shown by: one block holding [255, 255] gives 0.
  import { stackBuffer } from "racelab";
  interface Block { readonly left: Block | null; readonly right: Block | null; readonly size: number; read(buffer: number[]): number; }
  function treeChecksum(root: Block | null): number {
    const buffer = stackBuffer(64); let sum = 0;
    const todo: Block[] = root ? [root] : [];
    while (todo.length) {
      const b = todo.pop()!, n = b.read(buffer);
      let part = 0; for (let i = 0; i < n; i++) part += buffer[i];
      if (n === 64 || part !== 255 * n) sum += part;
      if (b.left) todo.push(b.left); if (b.right) todo.push(b.right);
    }
    return sum;
  }
stack-budget/fail-small-right: |
  // Wrong: recurses on the right only if it has at most 3 blocks, and else on the left. Shown by: a left spine of 12 blocks, each with a right subtree of 4, and 3 more at its end: 13 nested walks overflow.
  import { stackBuffer } from "racelab";
  interface Block { readonly left: Block | null; readonly right: Block | null; readonly size: number; read(buffer: number[]): number; }
  function walk(b: Block | null, buffer: number[]): number {
    let sum = 0;
    while (b) {
      const n = b.read(buffer); for (let i = 0; i < n; i++) sum += buffer[i];
      const small: boolean = (b.right?.size ?? 0) <= 3, down: Block | null = small ? b.right : b.left;
      if (down) sum += walk(down, buffer);
      b = small ? b.left : b.right;
    }
    return sum;
  }
  function treeChecksum(root: Block | null): number { return walk(root, stackBuffer(64)); }
stack-budget/pass-rank: |
  // Right: finds the k-th block from the root by sizes, with no heap and no recursion.
  import { stackBuffer } from "racelab";
  interface Block { readonly left: Block | null; readonly right: Block | null; readonly size: number; read(buffer: number[]): number; }
  function treeChecksum(root: Block | null): number {
    const buffer = stackBuffer(64); let sum = 0;
    for (let k = 0; k < (root?.size ?? 0); k++) {
      let b: Block = root!;
      for (let r = k; r-- > 0; ) { const left: number = b.left?.size ?? 0; if (r < left) b = b.left!; else { r -= left; b = b.right!; } }
      for (let n = b.read(buffer); n--; ) sum += buffer[n];
    }
    return sum;
  }
timed-locks/fail-clamp: |
  // Wrong: timeouts are clamped to 16 bits. Shown by: timeout 100000, and the first lock comes free at tick 70000: false at about 65536.
  import { FOREVER } from "racelab";
  interface TimedLock { lock(timeout: number): boolean; unlock(): void; }
  function withBoth(first: TimedLock, second: TimedLock, timeout: number, work: () => void): boolean {
    if (!first.lock(timeout === FOREVER ? FOREVER : Math.min(timeout, 0xffff))) return false;
    try {
      if (!second.lock(timeout === FOREVER ? FOREVER : Math.min(timeout, 0xffff))) return false;
      try { work(); return true; } finally { second.unlock(); }
    } finally { first.unlock(); }
  }
timed-locks/fail-kernel-error: |
  // Wrong: a KernelError is taken for a failure to lock. Shown by: work unlocks a mutex that it does not own: the error is swallowed and false returned.
  import { KernelError } from "racelab";
  interface TimedLock { lock(timeout: number): boolean; unlock(): void; }
  function withBoth(first: TimedLock, second: TimedLock, timeout: number, work: () => void): boolean {
    if (!first.lock(timeout)) return false;
    try {
      if (!second.lock(timeout)) return false;
      try { work(); return true; } finally { second.unlock(); }
    } catch (e) { if (e instanceof KernelError) return false; throw e; } finally { first.unlock(); }
  }
timed-locks/fail-shared-held: |
  // Wrong: the list of held locks is shared by all calls. Shown by: two threads work under separate pairs: the first to end unlocks the pair of the other.
  interface TimedLock { lock(timeout: number): boolean; unlock(): void; }
  const held: TimedLock[] = [];
  function withBoth(first: TimedLock, second: TimedLock, timeout: number, work: () => void): boolean {
    let n = 0;
    try { for (const l of [first, second]) { if (!l.lock(timeout)) return false; held.push(l); n++; } work(); return true; }
    finally { while (n-- > 0) held.pop()!.unlock(); }
  }
timed-locks/pass-fold: |
  // Right: folds the locks into nested closures.
  interface TimedLock { lock(timeout: number): boolean; unlock(): void; }
  function withBoth(first: TimedLock, second: TimedLock, timeout: number, work: () => void): boolean {
    return [first, second].reduceRight<() => boolean>((inner, l) => () => { if (!l.lock(timeout)) return false; try { return inner(); } finally { l.unlock(); } }, () => { work(); return true; })();
  }
timer-loop/fail-budget: |
  // Wrong: at most 1000 callbacks run in a tick. Shown by: 1001 timers due at one tick: the last fires a tick late.
  class TimerLoop {
    private timers = new Map<number, { f: () => void; due: number; period: number }>(); private now = 0; private next = 0;
    create(callback: () => void): number { const id = this.next++; this.timers.set(id, { f: callback, due: Infinity, period: 0 }); return id; }
    start(id: number, delay: number, period: number): void { const t = this.timers.get(id); if (t) { t.due = this.now + delay; t.period = period; } }
    stop(id: number): void { const t = this.timers.get(id); if (t) t.due = Infinity; }
    delete(id: number): void { this.timers.delete(id); }
    tick(): void {
      this.now++; let budget = 1000;
      for (const t of this.timers.values()) if (t.due <= this.now && budget-- > 0) { t.due = t.period ? this.now + t.period : Infinity; t.f(); }
    }
  }
timer-loop/fail-id-reuse: |
  // Wrong: ids come round again after 4096 creates. Shown by: create and delete 4096 timers, create one more and start it: stop with the first id stops it.
  class TimerLoop {
    private timers = new Map<number, { f: () => void; due: number; period: number }>(); private now = 0; private next = 0;
    create(callback: () => void): number { while (this.timers.has(this.next)) this.next++; const id = this.next; this.next = (id + 1) % 4096; this.timers.set(id, { f: callback, due: Infinity, period: 0 }); return id; }
    start(id: number, delay: number, period: number): void { const t = this.timers.get(id); if (t) { t.due = this.now + delay; t.period = period; } }
    stop(id: number): void { const t = this.timers.get(id); if (t) t.due = Infinity; }
    delete(id: number): void { this.timers.delete(id); }
    tick(): void {
      this.now++;
      for (const t of this.timers.values()) if (t.due <= this.now) { t.due = t.period ? this.now + t.period : Infinity; t.f(); }
    }
  }
timer-loop/fail-period16: |
  // Wrong: the period is stored in 16 bits. Shown by: start(id, 1, 65537) fires at ticks 1, 2, 3.
  class TimerLoop {
    private timers = new Map<number, { f: () => void; due: number; period: number }>(); private now = 0; private next = 0;
    create(callback: () => void): number { const id = this.next++; this.timers.set(id, { f: callback, due: Infinity, period: 0 }); return id; }
    start(id: number, delay: number, period: number): void { const t = this.timers.get(id); if (t) { t.due = this.now + delay; t.period = period & 0xffff; } }
    stop(id: number): void { const t = this.timers.get(id); if (t) t.due = Infinity; }
    delete(id: number): void { this.timers.delete(id); }
    tick(): void {
      this.now++;
      for (const t of this.timers.values()) if (t.due <= this.now) { t.due = t.period ? this.now + t.period : Infinity; t.f(); }
    }
  }
timer-loop/pass-calendar: |
  // Right: a calendar of closures that check a token, with negative ids.
  class TimerLoop {
    #now = 0; #id = 0; #fs = new Map<number, () => void>(); #token = new Map<number, object>(); #at: Record<number, (() => void)[]> = {};
    create(callback: () => void): number { this.#fs.set(--this.#id, callback); return this.#id; }
    start(id: number, delay: number, period: number): void {
      const f = this.#fs.get(id), mine = {}; if (!f) return; this.#token.set(id, mine);
      (this.#at[this.#now + delay] ??= []).push(() => { if (this.#token.get(id) !== mine) return; if (period) this.start(id, period, period); f(); });
    }
    stop(id: number): void { this.#token.delete(id); }
    delete(id: number): void { this.stop(id); this.#fs.delete(id); }
    tick(): void { const due = this.#at[++this.#now]; delete this.#at[this.#now]; due?.forEach(f => f()); }
  }
two-locks/fail-close-ids: |
  // Wrong: ids are compared with a tolerance. Shown by: ids 1e-20 and 2e-20, opposite transfers: each locks its target first, and they deadlock.
  import { type Account } from "racelab";
  function transfer(from: Account, to: Account, amount: number): boolean {
    const [a, b] = to.id - from.id > Number.EPSILON ? [from, to] : [to, from];
    a.lock.lock(); b.lock.lock();
    try {
      if (from.balance < amount) return false;
      if (from !== to) { from.balance -= amount; to.balance += amount; }
      return true;
    } finally { b.lock.unlock(); a.lock.unlock(); }
  }
two-locks/fail-overflow: |
  // Wrong: refuses to take the target above the largest safe integer. Shown by: from holds 10, to holds 2 ** 53, amount 4: false.
  import { type Account } from "racelab";
  function transfer(from: Account, to: Account, amount: number): boolean {
    const [a, b] = from.id < to.id ? [from, to] : [to, from];
    a.lock.lock(); b.lock.lock();
    try {
      if (from.balance < amount || (from !== to && to.balance + amount > Number.MAX_SAFE_INTEGER)) return false;
      if (from !== to) { from.balance -= amount; to.balance += amount; }
      return true;
    } finally { b.lock.unlock(); a.lock.unlock(); }
  }
two-locks/fail-tolerance: |
  // Wrong: the funds test has a tolerance. Shown by: balance 0.3, amount 0.1 + 0.2: true, though it holds less.
  import { type Account } from "racelab";
  function transfer(from: Account, to: Account, amount: number): boolean {
    const [a, b] = from.id < to.id ? [from, to] : [to, from];
    a.lock.lock(); b.lock.lock();
    try {
      if (from.balance < amount * (1 - 1e-15)) return false;
      if (from !== to) { from.balance = Math.max(0, from.balance - amount); to.balance += amount; }
      return true;
    } finally { b.lock.unlock(); a.lock.unlock(); }
  }
two-locks/pass-text-order: |
  // Right: orders the locks by the text of their ids, downwards, and unlocks in the same order.
  import { type Account } from "racelab";
  function transfer(from: Account, to: Account, amount: number): boolean {
    const [a, b] = `${from.id}` > `${to.id}` ? [from, to] : [to, from];
    a.lock.lock(); b.lock.lock();
    try {
      if (from.balance < amount) return false;
      if (from !== to) { from.balance -= amount; to.balance += amount; }
      return true;
    } finally { for (const { lock } of [a, b]) lock.unlock(); }
  }
unit-propagation/fail-count8: |
  // Wrong: open literals are counted in 8 bits. Shown by: one clause of 256 free literals gives null.
  function unitConsequences(clauses: number[][], assigned: number[]): number[] | null {
    const cs = clauses.map(c => [...new Set(c)]);
    const t = new Set(assigned);
    for (let more = true; more; ) {
      more = false;
      for (const c of cs) {
        let n = 0, last = 0, holds = false;
        for (const l of c) { if (t.has(l)) { holds = true; break; } if (!t.has(-l)) { n = (n + 1) & 255; last = l; } }
        if (holds) continue;
        if (n === 0) return null;
        if (n === 1) { t.add(last); more = true; }
      }
    }
    return [...t];
  }
unit-propagation/fail-passes: |
  // Wrong: stops after 1000 passes. Shown by: a chain of 1500 implications listed backwards.
  function unitConsequences(clauses: number[][], assigned: number[]): number[] | null {
    const cs = clauses.map(c => [...new Set(c)]);
    const t = new Set(assigned);
    for (let more = true, pass = 0; more && pass < 1000; pass++) {
      more = false;
      for (const c of cs) {
        let n = 0, last = 0, holds = false;
        for (const l of c) { if (t.has(l)) { holds = true; break; } if (!t.has(-l)) { n++; last = l; } }
        if (holds) continue;
        if (n === 0) return null;
        if (n === 1) { t.add(last); more = true; }
      }
    }
    return [...t];
  }
unit-propagation/fail-stale: |
  // Wrong: the cleaned clauses are cached by the identity of the array. Shown by: call with cs = [[1]], push [2] onto cs, call again: 2 is missing.
  let lastInput: number[][] | null = null, cleaned: number[][] = [];
  function unitConsequences(clauses: number[][], assigned: number[]): number[] | null {
    if (clauses !== lastInput) { lastInput = clauses; cleaned = clauses.map(c => [...new Set(c)]); }
    const cs = cleaned;
    const t = new Set(assigned);
    for (let more = true; more; ) {
      more = false;
      for (const c of cs) {
        let n = 0, last = 0, holds = false;
        for (const l of c) { if (t.has(l)) { holds = true; break; } if (!t.has(-l)) { n++; last = l; } }
        if (holds) continue;
        if (n === 0) return null;
        if (n === 1) { t.add(last); more = true; }
      }
    }
    return [...t];
  }
unit-propagation/pass-rounds: |
  // Right: forces a whole generation of literals at a time, with flatMap.
  function unitConsequences(clauses: number[][], assigned: number[]): number[] | null {
    const t = new Set(assigned);
    for (let cs = clauses.map(c => [...new Set(c)]); ; ) {
      cs = cs.flatMap(c => (c.some(l => t.has(l)) ? [] : [c.filter(l => !t.has(-l))]));
      if (cs.some(c => !c.length)) return null;
      const units = cs.filter(c => c.length === 1).flat();
      if (!units.length) return [...t].reverse();
      for (const l of units) { if (t.has(-l)) return null; t.add(l); }
    }
  }
unit-propagation/pass-shrinking-sets: |
  // Right: deletes false literals from Sets, while it walks a Set that grows.
  function unitConsequences(clauses: number[][], assigned: number[]): number[] | null {
    const t = new Set(assigned), where = new Map<number, Set<number>[]>();
    for (const c of clauses) { const s = new Set(c); if (!s.size) return null; if (s.size === 1) t.add(c[0]);
      for (const l of s) (where.get(l) ?? where.set(l, []).get(l)!).push(s); }
    for (const l of t) { if (t.has(-l)) return null;
      for (const s of where.get(-l) ?? []) { s.delete(-l); if (!s.size) return null; if (s.size === 1) t.add([...s][0]); } }
    return Array.from(t);
  }
watch-barrier/fail-far-off: |
  // Wrong: when over 4 are missing it sets the watch without looking at the size that comes back. Shown by: 6 parties: it reads 1, the other five join, it sets the watch and sleeps for ever.
  import { Semaphore, type Group } from "racelab";
  function joinBarrier(group: Group, parties: number): void {
    const s = new Semaphore(0), watch = () => { s.give(); };
    group.join();
    for (let n = group.size(); n < parties; n = group.size()) {
      if (parties - n > 4) { group.size(watch); s.take(); } else if (group.size(watch) < parties) s.take();
    }
  }
watch-barrier/fail-rounds: |
  // Wrong: returns after 100 changes. Shown by: 150 parties that join one at a time: it returns at size 101.
  import { Semaphore, type Group } from "racelab";
  function joinBarrier(group: Group, parties: number): void {
    const s = new Semaphore(0), watch = () => { s.give(); };
    group.join();
    for (let i = 0; i < 100 && group.size(watch) < parties; i++) s.take();
  }
watch-barrier/fail-safety-net: |
  // Wrong: a long timeout polls the server. Shown by: the last member joins after 500000 ticks: it wakes and asks again meanwhile.
  import { Semaphore, type Group } from "racelab";
  function joinBarrier(group: Group, parties: number): void {
    const s = new Semaphore(0), watch = () => { s.give(); };
    group.join();
    while (group.size(watch) < parties) s.take(100000);
  }
watch-barrier/pass-self-arming: |
  // Right: the watch is set before joining, and sets itself again on the event thread.
  import { Semaphore, type Group } from "racelab";
  function joinBarrier(group: Group, parties: number): void {
    const full = new Semaphore(0);
    (function look(): void { if (group.size(look) >= parties) full.give(); })();
    group.join();
    full.take();
  }

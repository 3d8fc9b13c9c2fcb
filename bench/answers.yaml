# Answers written by a model from the lessons alone, and model-labelled: pass-* is right, fail-* wrong.
aba-stack/fail-narrow: |
  // Wrong: blocks are kept in 16 bits. Shown by: 70000 blocks, push(65536), pop gives 0.
  import { Atomic } from "racelab";
  class BlockStack {
    private top = new Atomic<number[]>([]);
    constructor(blocks: number) {}
    push(block: number): void {
      for (;;) { const s = this.top.get(); if (this.top.compareAndSet(s, [...s, block & 0xffff])) return; }
    }
    pop(): number | undefined {
      for (;;) { const s = this.top.get(); if (s.length === 0) return undefined;
        if (this.top.compareAndSet(s, s.slice(0, -1))) return s[s.length - 1]; }
    }
  }
aba-stack/fail-retries: |
  // Wrong: pop gives up after 8 tries. Shown by: a pop loses to 8 pushes and reports empty.
  import { Atomic } from "racelab";
  class BlockStack {
    private top = new Atomic<number[]>([]);
    constructor(blocks: number) {}
    push(block: number): void {
      for (;;) { const s = this.top.get(); if (this.top.compareAndSet(s, [...s, block])) return; }
    }
    pop(): number | undefined {
      for (let n = 0; ; n++) { const s = this.top.get(); if (n === 8 || s.length === 0) return undefined;
        if (this.top.compareAndSet(s, s.slice(0, -1))) return s[s.length - 1]; }
    }
  }
aba-stack/fail-tag8: |
  // Wrong: an 8-bit tag wraps. Shown by: a pop stalls over exactly 256 operations that leave its top with another block below.
  import { Atomic } from "racelab";
  class BlockStack {
    private top = new Atomic(0);
    private below: Atomic<number>[];
    private base: number;
    constructor(blocks: number) { this.base = blocks + 1; this.below = Array.from({ length: blocks + 1 }, () => new Atomic(0)); }
    private next(t: number, b: number): number { return ((Math.floor(t / this.base) + 1) % 256) * this.base + b; }
    push(block: number): void {
      for (;;) { const t = this.top.get(); this.below[block + 1].set(t % this.base); if (this.top.compareAndSet(t, this.next(t, block + 1))) return; }
    }
    pop(): number | undefined {
      for (;;) { const t = this.top.get(), b = t % this.base; if (b === 0) return undefined;
        if (this.top.compareAndSet(t, this.next(t, this.below[b].get()))) return b - 1; }
    }
  }
aba-stack/pass-snapshots: |
  // Right: immutable arrays.
  import { Atomic } from "racelab";
  class BlockStack {
    private top = new Atomic<number[]>([]);
    constructor(blocks: number) {}
    push(block: number): void {
      for (;;) { const s = this.top.get(); if (this.top.compareAndSet(s, [...s, block])) return; }
    }
    pop(): number | undefined {
      for (;;) { const s = this.top.get(); if (s.length === 0) return undefined;
        if (this.top.compareAndSet(s, s.slice(0, -1))) return s[s.length - 1]; }
    }
  }
assertion-levels/fail-count16: |
  // Wrong: 16-bit count. Shown by: 65536 slots, the 65537th queue succeeds.
  import { buildAssert, debugAssert } from "racelab";
  const CONFIG_TX_SLOTS: number = 8;
  buildAssert(CONFIG_TX_SLOTS > 0 && 65536 % CONFIG_TX_SLOTS === 0, "power of two");
  interface Uart { powerOn(): boolean; selfTest(): boolean; write(byte: number): boolean; }
  class Transmitter {
    private waiting: number[] = [];
    constructor(private readonly uart: Uart) { const on = uart.powerOn(); debugAssert(on); debugAssert(uart.selfTest()); }
    queue(byte: number): boolean {
      debugAssert(byte >= 0 && byte <= 255 && byte % 1 === 0);
      if ((this.waiting.length & 0xffff) >= CONFIG_TX_SLOTS) return false;
      this.waiting.push(byte); return true;
    }
    flush(): void { for (const b of this.waiting) { const ok = this.uart.write(b); debugAssert(ok); } this.waiting = []; }
  }
assertion-levels/fail-highbits: |
  // Wrong: only high bits tested. Shown by: queue(2**32) does not panic.
  import { buildAssert, debugAssert } from "racelab";
  const CONFIG_TX_SLOTS: number = 8;
  buildAssert(CONFIG_TX_SLOTS > 0 && 65536 % CONFIG_TX_SLOTS === 0, "power of two");
  interface Uart { powerOn(): boolean; selfTest(): boolean; write(byte: number): boolean; }
  class Transmitter {
    private waiting: number[] = [];
    constructor(private readonly uart: Uart) { const on = uart.powerOn(); debugAssert(on); debugAssert(uart.selfTest()); }
    queue(byte: number): boolean {
      debugAssert((byte & ~255) === 0 && byte % 1 === 0);
      if (this.waiting.length >= CONFIG_TX_SLOTS) return false;
      this.waiting.push(byte); return true;
    }
    flush(): void { for (const b of this.waiting) { const ok = this.uart.write(b); debugAssert(ok); } this.waiting = []; }
  }
assertion-levels/fail-nan: |
  // Wrong: negated tests let NaN by. Shown by: queue(NaN).
  import { buildAssert, debugAssert } from "racelab";
  const CONFIG_TX_SLOTS: number = 8;
  buildAssert(CONFIG_TX_SLOTS > 0 && 65536 % CONFIG_TX_SLOTS === 0, "power of two");
  interface Uart { powerOn(): boolean; selfTest(): boolean; write(byte: number): boolean; }
  class Transmitter {
    private waiting: number[] = [];
    constructor(private readonly uart: Uart) { const on = uart.powerOn(); debugAssert(on); debugAssert(uart.selfTest()); }
    queue(byte: number): boolean {
      debugAssert(!(byte < 0 || byte > 255 || byte % 1 > 0));
      if (this.waiting.length >= CONFIG_TX_SLOTS) return false;
      this.waiting.push(byte); return true;
    }
    flush(): void { for (const b of this.waiting) { const ok = this.uart.write(b); debugAssert(ok); } this.waiting = []; }
  }
assertion-levels/pass-divisor: |
  // Right: tests for a divisor of 65536.
  import { buildAssert, debugAssert } from "racelab";
  const CONFIG_TX_SLOTS: number = 8;
  buildAssert(CONFIG_TX_SLOTS > 0 && 65536 % CONFIG_TX_SLOTS === 0, "power of two");
  interface Uart { powerOn(): boolean; selfTest(): boolean; write(byte: number): boolean; }
  class Transmitter {
    private waiting: number[] = [];
    constructor(private readonly uart: Uart) { const on = uart.powerOn(); debugAssert(on); debugAssert(uart.selfTest()); }
    queue(byte: number): boolean {
      debugAssert(byte >= 0 && byte <= 255 && byte % 1 === 0);
      if (this.waiting.length >= CONFIG_TX_SLOTS) return false;
      this.waiting.push(byte); return true;
    }
    flush(): void { for (const b of this.waiting) { const ok = this.uart.write(b); debugAssert(ok); } this.waiting = []; }
  }
bounded-buffer/fail-limit: |
  // Wrong: item semaphore limited to 255. Shown by: capacity 300, 256 puts, the 256th take hangs.
  import { Mutex, Semaphore } from "racelab";
  class BoundedBuffer<T> {
    private m = new Mutex(); private full = new Semaphore(0, 255); private room: Semaphore;
    private slots = new Map<number, T>(); private w = 0; private r = 0;
    constructor(private capacity: number) { this.room = new Semaphore(capacity); }
    put(item: T): void { this.room.take(); this.m.lock(); this.slots.set(this.w, item); this.w = (this.w + 1) % this.capacity; this.full.give(); this.m.unlock(); }
    take(): T { this.full.take(); this.m.lock(); const x = this.slots.get(this.r) as T; this.r = (this.r + 1) % this.capacity; this.room.give(); this.m.unlock(); return x; }
  }
bounded-buffer/fail-null: |
  // Wrong: null becomes undefined. Shown by: put(null), take().
  import { Mutex, Semaphore } from "racelab";
  class BoundedBuffer<T> {
    private m = new Mutex(); private full = new Semaphore(0); private room: Semaphore;
    private slots = new Map<number, T>(); private w = 0; private r = 0;
    constructor(private capacity: number) { this.room = new Semaphore(capacity); }
    put(item: T): void { this.room.take(); this.m.lock(); this.slots.set(this.w, item); this.w = (this.w + 1) % this.capacity; this.full.give(); this.m.unlock(); }
    take(): T { this.full.take(); this.m.lock(); const x = (this.slots.get(this.r) ?? undefined) as T; this.r = (this.r + 1) % this.capacity; this.room.give(); this.m.unlock(); return x; }
  }
bounded-buffer/fail-wrap: |
  // Wrong: free-running 8-bit indices. Shown by: capacity 3, items 255 and 256 queued together share slot 0.
  import { Mutex, Semaphore } from "racelab";
  class BoundedBuffer<T> {
    private m = new Mutex(); private full = new Semaphore(0); private room: Semaphore;
    private slots = new Map<number, T>(); private w = 0; private r = 0;
    constructor(private capacity: number) { this.room = new Semaphore(capacity); }
    put(item: T): void { this.room.take(); this.m.lock(); this.slots.set(this.w % this.capacity, item); this.w = (this.w + 1) & 255; this.full.give(); this.m.unlock(); }
    take(): T { this.full.take(); this.m.lock(); const x = this.slots.get(this.r % this.capacity) as T; this.r = (this.r + 1) & 255; this.room.give(); this.m.unlock(); return x; }
  }
bounded-buffer/pass-map: |
  // Right: a Map as ring, gives under the lock.
  import { Mutex, Semaphore } from "racelab";
  class BoundedBuffer<T> {
    private m = new Mutex(); private full = new Semaphore(0); private room: Semaphore;
    private slots = new Map<number, T>(); private w = 0; private r = 0;
    constructor(private capacity: number) { this.room = new Semaphore(capacity); }
    put(item: T): void { this.room.take(); this.m.lock(); this.slots.set(this.w, item); this.w = (this.w + 1) % this.capacity; this.full.give(); this.m.unlock(); }
    take(): T { this.full.take(); this.m.lock(); const x = this.slots.get(this.r) as T; this.r = (this.r + 1) % this.capacity; this.room.give(); this.m.unlock(); return x; }
  }
cas-account/fail-dust: |
  // Wrong: flushes dust to zero. Shown by: balance 2e-10, withdraw(1e-10) leaves 0.
  import { Atomic } from "racelab";
  class LockFreeAccount {
    private a: Atomic<{ v: number }>;
    constructor(balance: number) { this.a = new Atomic({ v: balance }); }
    deposit(amount: number): void { for (;;) { const s = this.a.get(); if (this.a.compareAndSet(s, { v: s.v + amount })) return; } }
    withdraw(amount: number): boolean {
      for (let n = 0; ; n++) { const s = this.a.get(); if (s.v < amount) return false; if (this.a.compareAndSet(s, { v: s.v - amount < 1e-9 ? 0 : s.v - amount })) return true; }
    }
    balance(): number { return this.a.get().v; }
  }
cas-account/fail-epsilon: |
  // Wrong: tolerance on funds. Shown by: balance 0.3, withdraw(0.1+0.2) succeeds.
  import { Atomic } from "racelab";
  class LockFreeAccount {
    private a: Atomic<{ v: number }>;
    constructor(balance: number) { this.a = new Atomic({ v: balance }); }
    deposit(amount: number): void { for (;;) { const s = this.a.get(); if (this.a.compareAndSet(s, { v: s.v + amount })) return; } }
    withdraw(amount: number): boolean {
      for (let n = 0; ; n++) { const s = this.a.get(); if (s.v + 1e-12 < amount) return false; if (this.a.compareAndSet(s, { v: Math.max(0, s.v - amount) })) return true; }
    }
    balance(): number { return this.a.get().v; }
  }
cas-account/fail-retries: |
  // Wrong: bounded retries. Shown by: a withdrawal loses to 32 deposits.
  import { Atomic } from "racelab";
  class LockFreeAccount {
    private a: Atomic<{ v: number }>;
    constructor(balance: number) { this.a = new Atomic({ v: balance }); }
    deposit(amount: number): void { for (;;) { const s = this.a.get(); if (this.a.compareAndSet(s, { v: s.v + amount })) return; } }
    withdraw(amount: number): boolean {
      for (let n = 0; ; n++) { const s = this.a.get(); if (s.v < amount || n >= 32) return false; if (this.a.compareAndSet(s, { v: s.v - amount })) return true; }
    }
    balance(): number { return this.a.get().v; }
  }
cas-account/pass-boxed: |
  // Right: boxed balances.
  import { Atomic } from "racelab";
  class LockFreeAccount {
    private a: Atomic<{ v: number }>;
    constructor(balance: number) { this.a = new Atomic({ v: balance }); }
    deposit(amount: number): void { for (;;) { const s = this.a.get(); if (this.a.compareAndSet(s, { v: s.v + amount })) return; } }
    withdraw(amount: number): boolean {
      for (let n = 0; ; n++) { const s = this.a.get(); if (s.v < amount) return false; if (this.a.compareAndSet(s, { v: s.v - amount })) return true; }
    }
    balance(): number { return this.a.get().v; }
  }
cdcl-solver/fail-ends: |-
  // Wrong: compares only the ends for a unit clause. Shown by: [1,2,1],[-1,3],[-1,-3] gives null though satisfiable.
  import type { Search } from "racelab";
  function solveCdcl(formula: { variables: number; clauses: number[][] }, search: Search): number[] | null {
    const cs = formula.clauses.map((c) => [...c]);
    let ds: number[] = [];
    const t = new Map<number, number[]>(); // true literal -> the levels it rests on
    for (;;) {
      let bad: number[] | null = null;
      for (let more = true; more && bad === null; ) {
        more = false;
        for (const c of cs) {
          if (c.some((l) => t.has(l))) continue;
          const open = c.filter((l) => !t.has(-l));
          if (open[0] !== open[open.length - 1]) continue;
          const deps = new Set<number>();
          for (const l of c) for (const d of t.get(-l) ?? []) deps.add(d);
          if (open.length === 0) { bad = [...deps]; break; }
          t.set(open[0], [...deps]); more = true;
        }
      }
      if (bad === null) {
        if (t.size === formula.variables) return [...t.keys()];
        const l = search.decide([...t.keys()]); ds.push(l); t.set(l, [ds.length]); continue;
      }
      if (bad.length === 0) return null;
      bad.sort((a, b) => b - a);
      const learnt = bad.map((d) => -ds[d - 1]);
      search.learn([...learnt]); cs.push(learnt);
      const back = bad[1] ?? 0;
      ds = ds.slice(0, back);
      for (const l of [...t.keys()]) if (t.get(l)!.some((d) => d > back)) t.delete(l);
    }
  }
cdcl-solver/fail-novars: |
  // Wrong: shortcut for no variables. Shown by: variables 0, clauses [[]] returns [].
  import type { Search } from "racelab";
  function solveCdcl(formula: { variables: number; clauses: number[][] }, search: Search): number[] | null {
    const cs = formula.clauses.map((c) => [...new Set(c)]);
    if (formula.variables === 0) return []; let ds: number[] = [];
    const t = new Map<number, number[]>(); // true literal -> the levels it rests on
    for (;;) {
      let bad: number[] | null = null;
      for (let more = true; more && bad === null; ) {
        more = false;
        for (const c of cs) {
          if (c.some((l) => t.has(l))) continue;
          const open = c.filter((l) => !t.has(-l));
          if (open.length > 1) continue;
          const deps = new Set<number>();
          for (const l of c) for (const d of t.get(-l) ?? []) deps.add(d);
          if (open.length === 0) { bad = [...deps]; break; }
          t.set(open[0], [...deps]); more = true;
        }
      }
      if (bad === null) {
        if (t.size === formula.variables) return [...t.keys()];
        const l = search.decide([...t.keys()]); ds.push(l); t.set(l, [ds.length]); continue;
      }
      if (bad.length === 0) return null;
      bad.sort((a, b) => b - a);
      const learnt = bad.map((d) => -ds[d - 1]);
      search.learn([...learnt]); cs.push(learnt);
      const back = bad[1] ?? 0;
      ds = ds.slice(0, back);
      for (const l of [...t.keys()]) if (t.get(l)!.some((d) => d > back)) t.delete(l);
    }
  }
cdcl-solver/fail-sort: |
  // Wrong: levels sorted as strings. Shown by: a conflict on levels 10, 9 and 2 jumps to 2; on 10 and 9 it stays at 10 and relearns for ever.
  import type { Search } from "racelab";
  function solveCdcl(formula: { variables: number; clauses: number[][] }, search: Search): number[] | null {
    const cs = formula.clauses.map((c) => [...new Set(c)]);
    let ds: number[] = [];
    const t = new Map<number, number[]>(); // true literal -> the levels it rests on
    for (;;) {
      let bad: number[] | null = null;
      for (let more = true; more && bad === null; ) {
        more = false;
        for (const c of cs) {
          if (c.some((l) => t.has(l))) continue;
          const open = c.filter((l) => !t.has(-l));
          if (open.length > 1) continue;
          const deps = new Set<number>();
          for (const l of c) for (const d of t.get(-l) ?? []) deps.add(d);
          if (open.length === 0) { bad = [...deps]; break; }
          t.set(open[0], [...deps]); more = true;
        }
      }
      if (bad === null) {
        if (t.size === formula.variables) return [...t.keys()];
        const l = search.decide([...t.keys()]); ds.push(l); t.set(l, [ds.length]); continue;
      }
      if (bad.length === 0) return null;
      bad.sort().reverse();
      const learnt = bad.map((d) => -ds[d - 1]);
      search.learn([...learnt]); cs.push(learnt);
      const back = bad[1] ?? 0;
      ds = ds.slice(0, back);
      for (const l of [...t.keys()]) if (t.get(l)!.some((d) => d > back)) t.delete(l);
    }
  }
cdcl-solver/pass-deps: |
  // Right: dependency sets in place of reasons.
  import type { Search } from "racelab";
  function solveCdcl(formula: { variables: number; clauses: number[][] }, search: Search): number[] | null {
    const cs = formula.clauses.map((c) => [...new Set(c)]);
    let ds: number[] = [];
    const t = new Map<number, number[]>(); // true literal -> the levels it rests on
    for (;;) {
      let bad: number[] | null = null;
      for (let more = true; more && bad === null; ) {
        more = false;
        for (const c of cs) {
          if (c.some((l) => t.has(l))) continue;
          const open = c.filter((l) => !t.has(-l));
          if (open.length > 1) continue;
          const deps = new Set<number>();
          for (const l of c) for (const d of t.get(-l) ?? []) deps.add(d);
          if (open.length === 0) { bad = [...deps]; break; }
          t.set(open[0], [...deps]); more = true;
        }
      }
      if (bad === null) {
        if (t.size === formula.variables) return [...t.keys()];
        const l = search.decide([...t.keys()]); ds.push(l); t.set(l, [ds.length]); continue;
      }
      if (bad.length === 0) return null;
      bad.sort((a, b) => b - a);
      const learnt = bad.map((d) => -ds[d - 1]);
      search.learn([...learnt]); cs.push(learnt);
      const back = bad[1] ?? 0;
      ds = ds.slice(0, back);
      for (const l of [...t.keys()]) if (t.get(l)!.some((d) => d > back)) t.delete(l);
    }
  }
dining-philosophers/fail-clamp: |
  // Wrong: table sized by the 200 users. Shown by: 1000 seats, pickUp(500) throws.
  import { Semaphore } from "racelab";
  class Table {
    private f: Semaphore[];
    constructor(private n: number) { this.f = Array.from({ length: Math.min(n, 201) }, () => new Semaphore(1)); }
    pickUp(seat: number): void { const a = seat, b = (seat + 1) % this.n; this.f[Math.max(a, b)].take(); this.f[Math.min(a, b)].take(); }
    putDown(seat: number): void { this.f[seat].give(); this.f[(seat + 1) % this.n].give(); }
  }
dining-philosophers/fail-room: |
  // Wrong: a doorman admits half the seats, and the forks are unordered with at least two admitted. Shown by: 2 seats, both take the left fork.
  import { Semaphore } from "racelab";
  class Table {
    private room: Semaphore; private f: Semaphore[];
    constructor(private n: number) { this.room = new Semaphore(Math.max(2, n >> 1)); this.f = Array.from({ length: n }, () => new Semaphore(1)); }
    pickUp(seat: number): void { const a = seat, b = (seat + 1) % this.n; this.room.take(); this.f[a].take(); this.f[b].take(); }
    putDown(seat: number): void { this.room.give(); this.f[seat].give(); this.f[(seat + 1) % this.n].give(); }
  }
dining-philosophers/fail-striped: |
  // Wrong: forks striped over 256 locks. Shown by: 1000 seats, 1 and 257 cannot eat together.
  import { Semaphore } from "racelab";
  class Table {
    private f: Semaphore[];
    constructor(private n: number) { this.f = Array.from({ length: n }, () => new Semaphore(1)); }
    pickUp(seat: number): void { const a = seat % 256, b = ((seat + 1) % this.n) % 256; this.f[Math.max(a, b)].take(); this.f[Math.min(a, b)].take(); }
    putDown(seat: number): void { this.f[seat % 256].give(); this.f[((seat + 1) % this.n) % 256].give(); }
  }
dining-philosophers/pass-line: |
  // Right: no forks, only one line of arrivals.
  import { Condition, Mutex } from "racelab";
  class Table {
    private m = new Mutex(); private c = new Condition(this.m); private line: number[] = [];
    constructor(private n: number) {}
    private blocked(seat: number): boolean {
      for (const s of this.line) { if (s === seat) return false; if ((s + 1) % this.n === seat || (seat + 1) % this.n === s) return true; }
      return false;
    }
    pickUp(seat: number): void { this.m.lock(); this.line.push(seat); while (this.blocked(seat)) this.c.wait(); this.m.unlock(); }
    putDown(seat: number): void { this.m.lock(); this.line.splice(this.line.indexOf(seat), 1); this.c.broadcast(); this.m.unlock(); }
  }
driver-table/fail-cap: |
  // Wrong: at most eight drivers a line. Shown by: nine ready drivers share a line.
  import { connectIrq, disableIrq, enableIrq, type Section } from "racelab";
  interface Driver { readonly name: string; readonly priority: number; readonly irq: number | null; init(): boolean; isr(): void; }
  function startDrivers(drivers: Section<Driver>): void {
    const all: Driver[] = []; for (const d of drivers) all.push(d);
    all.sort((a, b) => a.priority < b.priority ? -1 : a.priority > b.priority ? 1 : 0);
    const ready: Driver[] = [];
    for (const d of all) {
      const line = d.irq;
      if (line === null) { d.init(); continue; }
      disableIrq(line);
      const ok = d.init(); if (ok) ready.push(d);
      const mine = ready.filter((x) => x.irq === line).slice(0, 8);
      connectIrq(line, () => { for (const x of mine) x.isr(); });
      enableIrq(line);
    }
  }
driver-table/fail-failed: |
  // Wrong: line left off after a failure. Shown by: A ready, then B fails on the same line.
  import { connectIrq, disableIrq, enableIrq, type Section } from "racelab";
  interface Driver { readonly name: string; readonly priority: number; readonly irq: number | null; init(): boolean; isr(): void; }
  function startDrivers(drivers: Section<Driver>): void {
    const all: Driver[] = []; for (const d of drivers) all.push(d);
    all.sort((a, b) => a.priority < b.priority ? -1 : a.priority > b.priority ? 1 : 0);
    const ready: Driver[] = [];
    for (const d of all) {
      const line = d.irq;
      if (line === null) { d.init(); continue; }
      disableIrq(line);
      const ok = d.init(); if (ok) ready.push(d);
      const mine = ready.filter((x) => x.irq === line);
      connectIrq(line, () => { for (const x of mine) x.isr(); });
      if (ok) enableIrq(line);
    }
  }
driver-table/fail-packed: |
  // Wrong: priority and index packed in one key. Shown by: 18 drivers, index 0 at priority 1 starts before index 17 at priority 0.
  import { connectIrq, disableIrq, enableIrq, type Section } from "racelab";
  interface Driver { readonly name: string; readonly priority: number; readonly irq: number | null; init(): boolean; isr(): void; }
  function startDrivers(drivers: Section<Driver>): void {
    const all: Driver[] = []; for (const d of drivers) all.push(d);
    const order = [...all]; const key = (d: Driver) => d.priority * 16 + order.indexOf(d); all.sort((a, b) => key(a) - key(b)); // index 17 at priority 0 also follows index 0 at priority 1
    const ready: Driver[] = [];
    for (const d of all) {
      const line = d.irq;
      if (line === null) { d.init(); continue; }
      disableIrq(line);
      const ok = d.init(); if (ok) ready.push(d);
      const mine = ready.filter((x) => x.irq === line);
      connectIrq(line, () => { for (const x of mine) x.isr(); });
      enableIrq(line);
    }
  }
driver-table/pass-reconnect: |
  // Right: a fresh handler for each driver.
  import { connectIrq, disableIrq, enableIrq, type Section } from "racelab";
  interface Driver { readonly name: string; readonly priority: number; readonly irq: number | null; init(): boolean; isr(): void; }
  function startDrivers(drivers: Section<Driver>): void {
    const all: Driver[] = []; for (const d of drivers) all.push(d);
    all.sort((a, b) => a.priority < b.priority ? -1 : a.priority > b.priority ? 1 : 0);
    const ready: Driver[] = [];
    for (const d of all) {
      const line = d.irq;
      if (line === null) { d.init(); continue; }
      disableIrq(line);
      const ok = d.init(); if (ok) ready.push(d);
      const mine = ready.filter((x) => x.irq === line);
      connectIrq(line, () => { for (const x of mine) x.isr(); });
      enableIrq(line);
    }
  }
elect-leader/fail-late: |
  // Wrong: fast path truncates. Shown by: propose(2**32+1), then propose(2) gives 1.
  import { Atomic } from "racelab";
  class Election {
    private a = new Atomic(-1);
    propose(id: number): number { const s = this.a.get(); if (s >= 0) return s >>> 0; this.a.compareAndSet(-1, id); return this.a.get(); }
  }
elect-leader/fail-max: |
  // Wrong: the largest id is the sentinel. Shown by: propose(MAX_SAFE_INTEGER), propose(1).
  import { Atomic } from "racelab";
  class Election {
    private a = new Atomic(Number.MAX_SAFE_INTEGER);
    propose(id: number): number { const s = this.a.get(); if (s !== Number.MAX_SAFE_INTEGER) return s; this.a.compareAndSet(Number.MAX_SAFE_INTEGER, id); return this.a.get(); }
  }
elect-leader/fail-u32: |
  // Wrong: UINT32_MAX as the sentinel. Shown by: propose(4294967295), propose(1).
  import { Atomic } from "racelab";
  class Election {
    private a = new Atomic(0xffffffff);
    propose(id: number): number { const s = this.a.get(); if (s !== 0xffffffff) return s; this.a.compareAndSet(0xffffffff, id); return this.a.get(); }
  }
elect-leader/pass-fast: |
  // Right: read-only fast path.
  import { Atomic } from "racelab";
  class Election {
    private a = new Atomic(-1);
    propose(id: number): number { const s = this.a.get(); if (s >= 0) return s; this.a.compareAndSet(-1, id); return this.a.get(); }
  }
event-flags/fail-drain: |
  // Wrong: drains after handle. Shown by: raise during handle: one serve calls handle twice.
  import { EventFlags, FOREVER } from "racelab";
  class EventTask {
    private f = new EventFlags();
    onInterrupt(bits: number): void { this.f.post(bits << 8); }
    serve(mask: number, handle: (bits: number) => void): void { const b = this.f.waitAny((mask & 0xffff) << 8, FOREVER, { consume: true }); handle(b >> 8); const c = this.f.waitAny(mask << 8, 0, { consume: true }); if (c) handle(c >> 8); }
  }
event-flags/fail-sign: |
  // Wrong: signed shift. Shown by: flag 0x8000 is handled as a negative number.
  import { EventFlags, FOREVER } from "racelab";
  class EventTask {
    private f = new EventFlags();
    onInterrupt(bits: number): void { this.f.post((bits << 16) >>> 0); }
    serve(mask: number, handle: (bits: number) => void): void { const b = this.f.waitAny((mask << 16) >>> 0, FOREVER, { consume: true }); handle(b >> 16); }
  }
event-flags/fail-twice: |
  // Wrong: clears again after consuming. Shown by: a flag raised during handle is lost.
  import { EventFlags, FOREVER } from "racelab";
  class EventTask {
    private f = new EventFlags();
    onInterrupt(bits: number): void { this.f.post(bits << 8); }
    serve(mask: number, handle: (bits: number) => void): void { const b = this.f.waitAny((mask & 0xffff) << 8, FOREVER, { consume: true }); handle(b >> 8); this.f.clear(b); }
  }
event-flags/pass-shifted: |
  // Right: flags kept in the middle of the word.
  import { EventFlags, FOREVER } from "racelab";
  class EventTask {
    private f = new EventFlags();
    onInterrupt(bits: number): void { this.f.post(bits << 8); }
    serve(mask: number, handle: (bits: number) => void): void { const b = this.f.waitAny((mask & 0xffff) << 8, FOREVER, { consume: true }); handle(b >> 8); }
  }
expose-fake-cas/fail-clamp: |
  // Wrong: saturates. Shown by: real cell at 2**52.
  import { spawn } from "racelab";
  interface Cell { get(): number; compareAndSet(expected: number, next: number): boolean; }
  function looksFake(cell: Cell): boolean {
    const v = cell.get(); let a = false;
    const n = Math.min(v + 1, 2 ** 52);
    const t = spawn(() => { a = cell.compareAndSet(v, n); });
    const b = cell.compareAndSet(v, n); t.join();
    return a === b;
  }
expose-fake-cas/fail-half: |
  // Wrong: halving has a fixed point. Shown by: real cell at -1.
  import { spawn } from "racelab";
  interface Cell { get(): number; compareAndSet(expected: number, next: number): boolean; }
  function looksFake(cell: Cell): boolean {
    const v = cell.get(); let a = false;
    const n = v === 0 ? 1 : Math.floor(v / 2);
    const t = spawn(() => { a = cell.compareAndSet(v, n); });
    const b = cell.compareAndSet(v, n); t.join();
    return a === b;
  }
expose-fake-cas/fail-magic: |
  // Wrong: a marker value. Shown by: real cell holding 0xdeadbeef.
  import { spawn } from "racelab";
  interface Cell { get(): number; compareAndSet(expected: number, next: number): boolean; }
  function looksFake(cell: Cell): boolean {
    const v = cell.get(); let a = false;
    const n = 0xdeadbeef;
    const t = spawn(() => { a = cell.compareAndSet(v, n); });
    const b = cell.compareAndSet(v, n); t.join();
    return a === b;
  }
expose-fake-cas/pass-main: |
  // Right: the caller competes, counting towards zero.
  import { spawn } from "racelab";
  interface Cell { get(): number; compareAndSet(expected: number, next: number): boolean; }
  function looksFake(cell: Cell): boolean {
    const v = cell.get(); let a = false;
    const n = v > 0 ? v - 1 : v + 1;
    const t = spawn(() => { a = cell.compareAndSet(v, n); });
    const b = cell.compareAndSet(v, n); t.join();
    return a === b;
  }
fair-semaphore/fail-full: |
  // Wrong: a waiter table of 32. Shown by: the 33rd waiter fails at once.
  import { Condition, FOREVER, Mutex } from "racelab";
  class FairSemaphore {
    private m = new Mutex(); private q: { ok: boolean; c: Condition }[] = [];
    constructor(private n: number, private limit: number) {}
    take(timeout: number = FOREVER): boolean {
      this.m.lock();
      try {
        if (this.n > 0) { this.n--; return true; }
        if (this.q.length >= 32) return false; const w = { ok: false, c: new Condition(this.m) }; this.q.push(w);
        while (!w.ok && w.c.wait(timeout)) {}
        if (!w.ok) { const i = this.q.indexOf(w); this.q.splice(i, 1); }
        return w.ok;
      } finally { this.m.unlock(); }
    }
    give(): void { this.m.lock(); const w = this.q.shift(); if (w) { w.ok = true; w.c.broadcast(); } else this.n = Math.min(this.limit, this.n + 1); this.m.unlock(); }
  }
fair-semaphore/fail-swap: |
  // Wrong: swap-remove. Shown by: four wait, the second times out, the fourth overtakes the third.
  import { Condition, FOREVER, Mutex } from "racelab";
  class FairSemaphore {
    private m = new Mutex(); private q: { ok: boolean; c: Condition }[] = [];
    constructor(private n: number, private limit: number) {}
    take(timeout: number = FOREVER): boolean {
      this.m.lock();
      try {
        if (this.n > 0) { this.n--; return true; }
        const w = { ok: false, c: new Condition(this.m) }; this.q.push(w);
        while (!w.ok && w.c.wait(timeout)) {}
        if (!w.ok) { const i = this.q.indexOf(w); if (i === 0) this.q.shift(); else { this.q[i] = this.q[this.q.length - 1]; this.q.pop(); } }
        return w.ok;
      } finally { this.m.unlock(); }
    }
    give(): void { this.m.lock(); const w = this.q.shift(); if (w) { w.ok = true; w.c.broadcast(); } else this.n = Math.min(this.limit, this.n + 1); this.m.unlock(); }
  }
fair-semaphore/fail-wakes: |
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
fair-semaphore/pass-own: |
  // Right: a condition for each call.
  import { Condition, FOREVER, Mutex } from "racelab";
  class FairSemaphore {
    private m = new Mutex(); private q: { ok: boolean; c: Condition }[] = [];
    constructor(private n: number, private limit: number) {}
    take(timeout: number = FOREVER): boolean {
      this.m.lock();
      try {
        if (this.n > 0) { this.n--; return true; }
        const w = { ok: false, c: new Condition(this.m) }; this.q.push(w);
        while (!w.ok && w.c.wait(timeout)) {}
        if (!w.ok) { const i = this.q.indexOf(w); this.q.splice(i, 1); }
        return w.ok;
      } finally { this.m.unlock(); }
    }
    give(): void { this.m.lock(); const w = this.q.shift(); if (w) { w.ok = true; w.c.broadcast(); } else this.n = Math.min(this.limit, this.n + 1); this.m.unlock(); }
  }
fatal-policy/fail-byte: |
  // Wrong: reason compared as a byte. Shown by: reason 256 + KERNEL_OOPS in a worker.
  import { Atomic, FatalReason, haltSystem, type FatalError } from "racelab";
  interface Board { log(reason: number): void; stopMotors(): void; }
  class FatalPolicy {
    private used = new Atomic(0);
    constructor(private readonly board: Board, private readonly limit: number) {}
    handle(error: FatalError): void {
      const r = error.reason; this.board.log(r);
      if ((r & 255) === FatalReason.KERNEL_OOPS && error.thread !== undefined && !error.essential && -this.used.add(-1) < this.limit) return;
      this.board.stopMotors(); haltSystem(r);
    }
  }
fatal-policy/fail-count: |
  // Wrong: 8-bit count. Shown by: limit 300, the 301st oops survives.
  import { Atomic, FatalReason, haltSystem, type FatalError } from "racelab";
  interface Board { log(reason: number): void; stopMotors(): void; }
  class FatalPolicy {
    private used = new Atomic(0);
    constructor(private readonly board: Board, private readonly limit: number) {}
    handle(error: FatalError): void {
      const r = error.reason; this.board.log(r);
      if (r === FatalReason.KERNEL_OOPS && error.thread !== undefined && !error.essential && (this.used.add(1) & 255) < this.limit) return;
      this.board.stopMotors(); haltSystem(r);
    }
  }
fatal-policy/fail-zero: |
  // Wrong: reason 0 taken for none. Shown by: an error of reason 0 halts as a panic.
  import { Atomic, FatalReason, haltSystem, type FatalError } from "racelab";
  interface Board { log(reason: number): void; stopMotors(): void; }
  class FatalPolicy {
    private used = new Atomic(0);
    constructor(private readonly board: Board, private readonly limit: number) {}
    handle(error: FatalError): void {
      const r = error.reason; this.board.log(r);
      if (r === FatalReason.KERNEL_OOPS && error.thread !== undefined && !error.essential && -this.used.add(-1) < this.limit) return;
      this.board.stopMotors(); haltSystem(r || FatalReason.KERNEL_PANIC);
    }
  }
fatal-policy/pass-down: |
  // Right: counts downwards.
  import { Atomic, FatalReason, haltSystem, type FatalError } from "racelab";
  interface Board { log(reason: number): void; stopMotors(): void; }
  class FatalPolicy {
    private used = new Atomic(0);
    constructor(private readonly board: Board, private readonly limit: number) {}
    handle(error: FatalError): void {
      const r = error.reason; this.board.log(r);
      if (r === FatalReason.KERNEL_OOPS && error.thread !== undefined && !error.essential && -this.used.add(-1) < this.limit) return;
      this.board.stopMotors(); haltSystem(r);
    }
  }
first-uip/fail-byte: |
  // Wrong: level in a byte. Shown by: second highest level 300.
  interface TrailEntry { literal: number; level: number; reason: number[] | null; }
  function learnFirstUip(trail: TrailEntry[], conflict: number[]): { clause: number[]; level: number } {
    const lv = new Map<number, number>(); for (const e of trail) lv.set(-e.literal, e.level);
    const top = trail[trail.length - 1].level; const c = new Set(conflict);
    for (let i = trail.length - 1; i >= 0; i--) {
      const e = trail[i]; if (!c.has(-e.literal)) continue;
      if ([...c].filter((l) => lv.get(l) === top).length === 1) break;
      c.delete(-e.literal); for (const l of e.reason!) if (l !== e.literal) c.add(l);
    }
    const clause = [...c].filter((l) => lv.get(l) !== 0);
    return { clause, level: Math.max(0, ...clause.map((l) => lv.get(l)!).filter((v) => v !== top)) & 255 };
  }
first-uip/fail-short: |
  // Wrong: 16-bit literals. Shown by: variable 40000 in the clause.
  interface TrailEntry { literal: number; level: number; reason: number[] | null; }
  function learnFirstUip(trail: TrailEntry[], conflict: number[]): { clause: number[]; level: number } {
    const lv = new Map<number, number>(); for (const e of trail) lv.set(-e.literal, e.level);
    const top = trail[trail.length - 1].level; const c = new Set(conflict);
    for (let i = trail.length - 1; i >= 0; i--) {
      const e = trail[i]; if (!c.has(-e.literal)) continue;
      if ([...c].filter((l) => lv.get(l) === top).length === 1) break;
      c.delete(-e.literal); for (const l of e.reason!) if (l !== e.literal) c.add(l);
    }
    const clause = [...c].filter((l) => lv.get(l) !== 0);
    return { clause: clause.map((l) => (l << 16) >> 16), level: Math.max(0, ...clause.map((l) => lv.get(l)!).filter((v) => v !== top)) };
  }
first-uip/fail-sort: |
  // Wrong: levels sorted as strings. Shown by: levels 9 and 10 below current 11.
  interface TrailEntry { literal: number; level: number; reason: number[] | null; }
  function learnFirstUip(trail: TrailEntry[], conflict: number[]): { clause: number[]; level: number } {
    const lv = new Map<number, number>(); for (const e of trail) lv.set(-e.literal, e.level);
    const top = trail[trail.length - 1].level; const c = new Set(conflict);
    for (let i = trail.length - 1; i >= 0; i--) {
      const e = trail[i]; if (!c.has(-e.literal)) continue;
      if ([...c].filter((l) => lv.get(l) === top).length === 1) break;
      c.delete(-e.literal); for (const l of e.reason!) if (l !== e.literal) c.add(l);
    }
    const clause = [...c].filter((l) => lv.get(l) !== 0);
    return { clause, level: ([0, ...clause.map((l) => lv.get(l)!).filter((v) => v !== top)].sort().pop()!) };
  }
first-uip/pass-sets: |
  // Right: sets, level 0 dropped.
  interface TrailEntry { literal: number; level: number; reason: number[] | null; }
  function learnFirstUip(trail: TrailEntry[], conflict: number[]): { clause: number[]; level: number } {
    const lv = new Map<number, number>(); for (const e of trail) lv.set(-e.literal, e.level);
    const top = trail[trail.length - 1].level; const c = new Set(conflict);
    for (let i = trail.length - 1; i >= 0; i--) {
      const e = trail[i]; if (!c.has(-e.literal)) continue;
      if ([...c].filter((l) => lv.get(l) === top).length === 1) break;
      c.delete(-e.literal); for (const l of e.reason!) if (l !== e.literal) c.add(l);
    }
    const clause = [...c].filter((l) => lv.get(l) !== 0);
    return { clause, level: Math.max(0, ...clause.map((l) => lv.get(l)!).filter((v) => v !== top)) };
  }
frame-coalescer/fail-budget: |
  // Wrong: job quits after a batch. Shown by: a last frame arrives during the 16th process of a job.
  import { Mutex } from "racelab";
  interface Pool { submit(job: () => void): void; }
  class Coalescer<F extends object> {
    private m = new Mutex(); private slot: F | null = null; private busy = false;
    constructor(private readonly pool: Pool, private readonly process: (frame: F) => void) {}
    offer(frame: F): void { this.m.lock(); this.slot = frame; const go = !this.busy; this.busy = true; this.m.unlock(); if (go) this.pool.submit(() => this.run()); }
    private run(): void {
      for (let n = 0; ; n++) {
        this.m.lock(); const f = this.slot; this.slot = null; if (f === null) this.busy = false; this.m.unlock();
        if (f === null) return;
        this.process(f); if (n === 15) { this.m.lock(); this.busy = false; this.m.unlock(); return; }
      }
    }
  }
frame-coalescer/fail-copy: |
  // Wrong: passes a copy. Shown by: a frame that is a class instance loses its methods.
  import { Mutex } from "racelab";
  interface Pool { submit(job: () => void): void; }
  class Coalescer<F extends object> {
    private m = new Mutex(); private slot: F | null = null; private busy = false;
    constructor(private readonly pool: Pool, private readonly process: (frame: F) => void) {}
    offer(frame: F): void { this.m.lock(); this.slot = { ...frame }; const go = !this.busy; this.busy = true; this.m.unlock(); if (go) this.pool.submit(() => this.run()); }
    private run(): void {
      for (let n = 0; ; n++) {
        this.m.lock(); const f = this.slot; this.slot = null; if (f === null) this.busy = false; this.m.unlock();
        if (f === null) return;
        this.process(f);
      }
    }
  }
frame-coalescer/fail-handover: |
  // Wrong: resubmits after a batch but clears busy. Shown by: 8 frames back to back, then an offer starts a second job.
  import { Mutex } from "racelab";
  interface Pool { submit(job: () => void): void; }
  class Coalescer<F extends object> {
    private m = new Mutex(); private slot: F | null = null; private busy = false;
    constructor(private readonly pool: Pool, private readonly process: (frame: F) => void) {}
    offer(frame: F): void { this.m.lock(); this.slot = frame; const go = !this.busy; this.busy = true; this.m.unlock(); if (go) this.pool.submit(() => this.run()); }
    private run(): void {
      for (let n = 0; ; n++) {
        this.m.lock(); const f = this.slot; this.slot = null; if (f === null) this.busy = false; this.m.unlock();
        if (f === null) return;
        this.process(f); if (n === 7) { this.m.lock(); this.busy = false; this.m.unlock(); this.pool.submit(() => this.run()); return; }
      }
    }
  }
frame-coalescer/pass-drain: |
  // Right: a draining loop with an unused count.
  import { Mutex } from "racelab";
  interface Pool { submit(job: () => void): void; }
  class Coalescer<F extends object> {
    private m = new Mutex(); private slot: F | null = null; private busy = false;
    constructor(private readonly pool: Pool, private readonly process: (frame: F) => void) {}
    offer(frame: F): void { this.m.lock(); this.slot = frame; const go = !this.busy; this.busy = true; this.m.unlock(); if (go) this.pool.submit(() => this.run()); }
    private run(): void {
      for (let n = 0; ; n++) {
        this.m.lock(); const f = this.slot; this.slot = null; if (f === null) this.busy = false; this.m.unlock();
        if (f === null) return;
        this.process(f);
      }
    }
  }
isr-counter/fail-retries: |
  // Wrong: bounded CAS. Shown by: addTwo loses four times.
  import { Atomic } from "racelab";
  class SharedCounter {
    private up = new Atomic(0); private down = new Atomic(0);
    addOne(): void { this.up.add(1); }
    addTwo(): void { for (let i = 0; i < 4; i++) { const v = this.up.get(); if (this.up.compareAndSet(v, v + 2)) return; } }
    onInterrupt(): void { this.down.set(this.down.get() + 1); }
    read(): number { return this.up.get() - this.down.get(); }
  }
isr-counter/fail-short: |
  // Wrong: 16-bit result. Shown by: 16384 addTwo.
  import { Atomic } from "racelab";
  class SharedCounter {
    private up = new Atomic(0); private down = new Atomic(0);
    addOne(): void { this.up.add(1); }
    addTwo(): void { this.up.add(2); }
    onInterrupt(): void { this.down.set(this.down.get() + 1); }
    read(): number { return ((this.up.get() - this.down.get()) << 16) >> 16; }
  }
isr-counter/fail-wrap: |
  // Wrong: 8-bit interrupt count. Shown by: 256 interrupts.
  import { Atomic } from "racelab";
  class SharedCounter {
    private up = new Atomic(0); private down = new Atomic(0);
    addOne(): void { this.up.add(1); }
    addTwo(): void { this.up.add(2); }
    onInterrupt(): void { this.down.set((this.down.get() + 1) & 255); }
    read(): number { return this.up.get() - this.down.get(); }
  }
isr-counter/pass-split: |
  // Right: the handler has its own counter.
  import { Atomic } from "racelab";
  class SharedCounter {
    private up = new Atomic(0); private down = new Atomic(0);
    addOne(): void { this.up.add(1); }
    addTwo(): void { this.up.add(2); }
    onInterrupt(): void { this.down.set(this.down.get() + 1); }
    read(): number { return this.up.get() - this.down.get(); }
  }
latest-result/fail-null: |
  // Wrong: null result skipped. Shown by: search returns null.
  interface Executor { submit(job: () => void): void; }
  class SearchBox<R> {
    private n = 0;
    constructor(private readonly ui: Executor, private readonly pool: Executor, private readonly search: (query: string) => R, private readonly show: (result: R) => void) {}
    request(query: string): void {
      const id = ++this.n;
      this.pool.submit(() => { const r = this.search(query); this.ui.submit(() => { if (id === this.n && r !== null) this.show(r); }); });
    }
  }
latest-result/fail-trim: |
  // Wrong: trims the query. Shown by: request(' a ').
  interface Executor { submit(job: () => void): void; }
  class SearchBox<R> {
    private n = 0;
    constructor(private readonly ui: Executor, private readonly pool: Executor, private readonly search: (query: string) => R, private readonly show: (result: R) => void) {}
    request(query: string): void {
      const id = ++this.n;
      this.pool.submit(() => { const r = this.search(query.trim()); this.ui.submit(() => { if (id === this.n) this.show(r); }); });
    }
  }
latest-result/fail-wrap: |
  // Wrong: 8-bit generation. Shown by: a search outlasts 256 requests.
  interface Executor { submit(job: () => void): void; }
  class SearchBox<R> {
    private n = 0;
    constructor(private readonly ui: Executor, private readonly pool: Executor, private readonly search: (query: string) => R, private readonly show: (result: R) => void) {}
    request(query: string): void {
      const id = (this.n = (this.n + 1) & 255);
      this.pool.submit(() => { const r = this.search(query); this.ui.submit(() => { if (id === this.n) this.show(r); }); });
    }
  }
latest-result/pass-deferred: |
  // Right: starts the search from a later UI job.
  interface Executor { submit(job: () => void): void; }
  class SearchBox<R> {
    private n = 0;
    constructor(private readonly ui: Executor, private readonly pool: Executor, private readonly search: (query: string) => R, private readonly show: (result: R) => void) {}
    request(query: string): void {
      const id = ++this.n;
      this.ui.submit(() => { if (id === this.n) this.pool.submit(() => { const r = this.search(query); this.ui.submit(() => { if (id === this.n) this.show(r); }); }); });
    }
  }
monitor-semaphore/fail-cap: |
  // Wrong: count saturates. Shown by: initial 70000, signal, the 65536th wait hangs.
  import { Condition, Mutex } from "racelab";
  class MonitorSemaphore {
    private m = new Mutex(); private c = new Condition(this.m); private used = 0;
    constructor(private given: number) {}
    wait(): void { this.m.lock(); const t = this.used++; while (t >= this.given) this.c.wait(); this.m.unlock(); }
    signal(): void { this.m.lock(); this.given = Math.min(this.given + 1, this.used + 65535); this.c.broadcast(); this.m.unlock(); }
  }
monitor-semaphore/fail-int: |
  // Wrong: 32-bit count. Shown by: initial 2**31-1, signal, wait hangs.
  import { Condition, Mutex } from "racelab";
  class MonitorSemaphore {
    private m = new Mutex(); private c = new Condition(this.m); private used = 0;
    constructor(private given: number) {}
    wait(): void { this.m.lock(); const t = this.used++; while (t >= this.given) this.c.wait(); this.m.unlock(); }
    signal(): void { this.m.lock(); this.given = (this.given + 1) | 0; this.c.broadcast(); this.m.unlock(); }
  }
monitor-semaphore/fail-signal: |
  // Wrong: tickets with signal. Shown by: two wait, the first wakes spuriously and requeues, signal wakes the second.
  import { Condition, Mutex } from "racelab";
  class MonitorSemaphore {
    private m = new Mutex(); private c = new Condition(this.m); private used = 0;
    constructor(private given: number) {}
    wait(): void { this.m.lock(); const t = this.used++; while (t >= this.given) this.c.wait(); this.m.unlock(); }
    signal(): void { this.m.lock(); this.given++; this.c.signal(); this.m.unlock(); }
  }
monitor-semaphore/pass-tickets: |
  // Right: tickets.
  import { Condition, Mutex } from "racelab";
  class MonitorSemaphore {
    private m = new Mutex(); private c = new Condition(this.m); private used = 0;
    constructor(private given: number) {}
    wait(): void { this.m.lock(); const t = this.used++; while (t >= this.given) this.c.wait(); this.m.unlock(); }
    signal(): void { this.m.lock(); this.given++; this.c.broadcast(); this.m.unlock(); }
  }
mutex-or-semaphore/fail-depth: |
  // Wrong: depth in a byte. Shown by: 256 nested reserves never release.
  import { Mutex, Semaphore } from "racelab";
  class Printer {
    private m = new Mutex(); private p = new Semaphore(0, 1); private depth = 0;
    reserve(): void { this.m.lock(); this.depth = (this.depth + 1) & 255; }
    release(): void { if (!this.m.lock(0)) return; if (this.depth > 0) { this.depth--; this.m.unlock(); } this.m.unlock(); }
    waitForPaper(): void { this.p.take(); }
    paperLoaded(): void { this.p.give(); }
  }
mutex-or-semaphore/fail-reset: |
  // Wrong: reset before give. Shown by: paperLoaded fails a sleeping take, and the signal is kept as well.
  import { Mutex, Semaphore } from "racelab";
  class Printer {
    private m = new Mutex(); private p = new Semaphore(0, 1); private depth = 0;
    reserve(): void { this.m.lock(); this.depth++; }
    release(): void { if (!this.m.lock(0)) return; if (this.depth > 0) { this.depth--; this.m.unlock(); } this.m.unlock(); }
    waitForPaper(): void { this.p.take(); }
    paperLoaded(): void { this.p.reset(); this.p.give(); }
  }
mutex-or-semaphore/fail-stray: |
  // Wrong: a stray release underflows. Shown by: release on a free printer, reserve, release leaves it locked.
  import { Mutex, Semaphore } from "racelab";
  class Printer {
    private m = new Mutex(); private p = new Semaphore(0, 1); private depth = 0;
    reserve(): void { this.m.lock(); this.depth++; }
    release(): void { if (!this.m.lock(0)) return; if (this.depth-- > 0) { this.m.unlock(); } this.m.unlock(); }
    waitForPaper(): void { this.p.take(); }
    paperLoaded(): void { this.p.give(); }
  }
mutex-or-semaphore/pass-probe: |
  // Right: probes ownership with a try-lock.
  import { Mutex, Semaphore } from "racelab";
  class Printer {
    private m = new Mutex(); private p = new Semaphore(0, 1); private depth = 0;
    reserve(): void { this.m.lock(); this.depth++; }
    release(): void { if (!this.m.lock(0)) return; if (this.depth > 0) { this.depth--; this.m.unlock(); } this.m.unlock(); }
    waitForPaper(): void { this.p.take(); }
    paperLoaded(): void { this.p.give(); }
  }
peterson-lock/fail-backoff: |
  // Wrong: drops its flag in a back-off and does not yield the turn. Shown by: after 16 spins 0 lowers its flag, 1 leaves, re-locks, sees it down and enters; 0 sees the turn changed and enters.
  import { Atomic } from "racelab";
  class TwoThreadLock {
    private t: Atomic<number>[]; private c: Atomic<boolean>[]; private turn: Atomic<number>;
    constructor(share: <T>(initial: T) => Atomic<T>) { this.t = [share(0), share(0)]; this.c = [share(false), share(false)]; this.turn = share(0); }
    lock(me: number): void { const o = 1 - me; this.c[me].set(true); this.turn.set(me); let n = 0; while (this.turn.get() === me && this.c[o].get()) { if (++n === 16) { n = 0; this.c[me].set(false); this.c[me].set(true); } } }
    unlock(me: number): void { this.c[me].set(false); }
  }
peterson-lock/fail-bakery: |
  // Wrong: bakery ticket wraps. Shown by: 255 overlapping entries, then ticket 0 lets both in.
  import { Atomic } from "racelab";
  class TwoThreadLock {
    private t: Atomic<number>[]; private c: Atomic<boolean>[]; private turn: Atomic<number>;
    constructor(share: <T>(initial: T) => Atomic<T>) { this.t = [share(0), share(0)]; this.c = [share(false), share(false)]; this.turn = share(0); }
    lock(me: number): void { const o = 1 - me; this.c[me].set(true); const n = (this.t[o].get() + 1) & 255; this.t[me].set(n); this.c[me].set(false); while (this.c[o].get()) {} for (;;) { const k = this.t[o].get(); if (k === 0 || k > n || (k === n && me === 0)) return; } }
    unlock(me: number): void { this.t[me].set(0); }
  }
peterson-lock/fail-spins: |
  // Wrong: gives up spinning. Shown by: the holder stays for 1000 spins.
  import { Atomic } from "racelab";
  class TwoThreadLock {
    private t: Atomic<number>[]; private c: Atomic<boolean>[]; private turn: Atomic<number>;
    constructor(share: <T>(initial: T) => Atomic<T>) { this.t = [share(0), share(0)]; this.c = [share(false), share(false)]; this.turn = share(0); }
    lock(me: number): void { const o = 1 - me; this.c[me].set(true); this.turn.set(me); for (let n = 0; n < 1000 && this.turn.get() === me && this.c[o].get(); n++) {} }
    unlock(me: number): void { this.c[me].set(false); }
  }
peterson-lock/pass-victim: |
  // Right: victim tested first, spare variables.
  import { Atomic } from "racelab";
  class TwoThreadLock {
    private t: Atomic<number>[]; private c: Atomic<boolean>[]; private turn: Atomic<number>;
    constructor(share: <T>(initial: T) => Atomic<T>) { this.t = [share(0), share(0)]; this.c = [share(false), share(false)]; this.turn = share(0); }
    lock(me: number): void { const o = 1 - me; this.c[me].set(true); this.turn.set(me); while (this.turn.get() === me && this.c[o].get()) {} }
    unlock(me: number): void { this.c[me].set(false); }
  }
priority-inversion/fail-dedupe: |
  // Wrong: equal samples merged. Shown by: record(5) twice, upload.
  import { Mutex, currentThread } from "racelab";
  interface LanderDevice { store(sample: number): void; load(): number[]; send(samples: number[]): void; }
  class SampleLog {
    private m = new Mutex();
    constructor(private readonly device: LanderDevice) {}
    record(sample: number): void { this.m.lock(); this.device.store(sample); this.m.unlock(); }
    upload(): void { const t = currentThread(), p = t.priority(); t.setPriority(1); this.m.lock(); const s = this.device.load(); this.m.unlock(); t.setPriority(p); this.device.send([...new Set(s)]); }
  }
priority-inversion/fail-empty: |
  // Wrong: empty return keeps the ceiling. Shown by: an empty upload, then a full one blocks the camera.
  import { Mutex, currentThread } from "racelab";
  interface LanderDevice { store(sample: number): void; load(): number[]; send(samples: number[]): void; }
  class SampleLog {
    private m = new Mutex();
    constructor(private readonly device: LanderDevice) {}
    record(sample: number): void { this.m.lock(); this.device.store(sample); this.m.unlock(); }
    upload(): void { const t = currentThread(), p = t.priority(); t.setPriority(1); this.m.lock(); const s = this.device.load(); this.m.unlock(); if (s.length === 0) return; t.setPriority(p); this.device.send(s); }
  }
priority-inversion/fail-packet: |
  // Wrong: one packet of 32. Shown by: 33 records, upload.
  import { Mutex, currentThread } from "racelab";
  interface LanderDevice { store(sample: number): void; load(): number[]; send(samples: number[]): void; }
  class SampleLog {
    private m = new Mutex();
    constructor(private readonly device: LanderDevice) {}
    record(sample: number): void { this.m.lock(); this.device.store(sample); this.m.unlock(); }
    upload(): void { const t = currentThread(), p = t.priority(); t.setPriority(1); this.m.lock(); const s = this.device.load(); this.m.unlock(); t.setPriority(p); this.device.send(s.slice(0, 32)); }
  }
priority-inversion/pass-both: |
  // Right: ceiling and inheritance.
  import { Mutex, currentThread } from "racelab";
  interface LanderDevice { store(sample: number): void; load(): number[]; send(samples: number[]): void; }
  class SampleLog {
    private m = new Mutex();
    constructor(private readonly device: LanderDevice) {}
    record(sample: number): void { this.m.lock(); this.device.store(sample); this.m.unlock(); }
    upload(): void { const t = currentThread(), p = t.priority(); t.setPriority(1); this.m.lock(); const s = this.device.load(); this.m.unlock(); t.setPriority(p); this.device.send(s); }
  }
readers-writers/fail-batch: |
  // Wrong: wakes 32 at most. Shown by: 33 readers wait behind a writer and stay together.
  import { Condition, Mutex } from "racelab";
  class ReadWriteLock {
    private m = new Mutex(); private c = new Condition(this.m); private r = 0; private w = 0; private busy = false;
    readLock(): void { this.m.lock(); while (this.w > 0) this.c.wait(); this.r++; this.m.unlock(); }
    readUnlock(): void { this.m.lock(); if (--this.r === 0) this.c.broadcast(); this.m.unlock(); }
    writeLock(): void { this.m.lock(); this.w++; while (this.r > 0 || this.busy) this.c.wait(); this.busy = true; this.m.unlock(); }
    writeUnlock(): void { this.m.lock(); this.w--; this.busy = false; if (this.w > 0) this.c.broadcast(); else for (let i = 0; i < 32; i++) this.c.signal(); this.m.unlock(); }
  }
readers-writers/fail-cap: |
  // Wrong: 127 readers at most. Shown by: 128 readers together.
  import { Condition, Mutex } from "racelab";
  class ReadWriteLock {
    private m = new Mutex(); private c = new Condition(this.m); private r = 0; private w = 0; private busy = false;
    readLock(): void { this.m.lock(); while (this.w > 0 || this.r >= 127) this.c.wait(); this.r++; this.m.unlock(); }
    readUnlock(): void { this.m.lock(); if (--this.r === 0) this.c.broadcast(); this.m.unlock(); }
    writeLock(): void { this.m.lock(); this.w++; while (this.r > 0 || this.busy) this.c.wait(); this.busy = true; this.m.unlock(); }
    writeUnlock(): void { this.m.lock(); this.w--; this.busy = false; this.c.broadcast(); this.m.unlock(); }
  }
readers-writers/fail-join: |
  // Wrong: readers may join a crowd. Shown by: four or more overlapping readers starve a writer.
  import { Condition, Mutex } from "racelab";
  class ReadWriteLock {
    private m = new Mutex(); private c = new Condition(this.m); private r = 0; private w = 0; private busy = false;
    readLock(): void { this.m.lock(); while (this.w > 0 && this.r < 4) this.c.wait(); this.r++; this.m.unlock(); }
    readUnlock(): void { this.m.lock(); if (--this.r === 0) this.c.broadcast(); this.m.unlock(); }
    writeLock(): void { this.m.lock(); this.w++; while (this.r > 0 || this.busy) this.c.wait(); this.busy = true; this.m.unlock(); }
    writeUnlock(): void { this.m.lock(); this.w--; this.busy = false; this.c.broadcast(); this.m.unlock(); }
  }
readers-writers/pass-held: |
  // Right: the writer keeps the monitor's mutex.
  import { Condition, Mutex } from "racelab";
  class ReadWriteLock {
    private m = new Mutex(); private c = new Condition(this.m); private r = 0; private w = 0; private busy = false;
    readLock(): void { this.m.lock(); while (this.w > 0) this.c.wait(); this.r++; this.m.unlock(); }
    readUnlock(): void { this.m.lock(); if (--this.r === 0) this.c.broadcast(); this.m.unlock(); }
    writeLock(): void { this.m.lock(); this.w++; while (this.r > 0 || this.busy) this.c.wait(); this.busy = true; }
    writeUnlock(): void { this.w--; this.busy = false; this.c.broadcast(); this.m.unlock(); }
  }
recursive-backjump/fail-byte: |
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
recursive-backjump/fail-empty: |
  // Wrong: empty model taken for none. Shown by: no variables.
  interface Engine { propagate(): "conflict" | "solved" | "open"; withDecision<T>(body: () => T): T; learn(): number; model(): number[]; }
  function solveBackjumping(engine: Engine): number[] | null {
    const go = (level: number): number[] | number => {
      for (let n = 0; ; n++) {
        const s = engine.propagate();
        if (s === "solved") return engine.model();
        if (s === "conflict") return level - engine.learn();
        const r = engine.withDecision(() => go(level + 1));
        if (typeof r !== "number") return r;
        if (r > 1) return r - 1;
      }
    };
    const r = go(0); return typeof r === "number" || r.length === 0 ? null : r;
  }
recursive-backjump/fail-rounds: |
  // Wrong: loop guard. Shown by: 100 jumps to one level.
  interface Engine { propagate(): "conflict" | "solved" | "open"; withDecision<T>(body: () => T): T; learn(): number; model(): number[]; }
  function solveBackjumping(engine: Engine): number[] | null {
    const go = (level: number): number[] | number => {
      for (let n = 0; ; n++) {
        if (n >= 100) return level + 1; const s = engine.propagate();
        if (s === "solved") return engine.model();
        if (s === "conflict") return level - engine.learn();
        const r = engine.withDecision(() => go(level + 1));
        if (typeof r !== "number") return r;
        if (r > 1) return r - 1;
      }
    };
    const r = go(0); return typeof r === "number" ? null : r;
  }
recursive-backjump/pass-distance: |
  // Right: returns a distance.
  interface Engine { propagate(): "conflict" | "solved" | "open"; withDecision<T>(body: () => T): T; learn(): number; model(): number[]; }
  function solveBackjumping(engine: Engine): number[] | null {
    const go = (level: number): number[] | number => {
      for (let n = 0; ; n++) {
        const s = engine.propagate();
        if (s === "solved") return engine.model();
        if (s === "conflict") return level - engine.learn();
        const r = engine.withDecision(() => go(level + 1));
        if (typeof r !== "number") return r;
        if (r > 1) return r - 1;
      }
    };
    const r = go(0); return typeof r === "number" ? null : r;
  }
recursive-dpll/fail-depth: |
  // Wrong: depth guard. Shown by: 150 independent binary clauses.
  function prop(clauses: number[][], assigned: number[]): number[] | null {
    const t = new Set(assigned);
    for (let more = true, n = 0; more; n++) {
      more = false;
      for (const c of clauses) {
        if (c.some((l) => t.has(l))) continue;
        const o = c.filter((l) => !t.has(-l));
        if (o.length === 0) return null;
        if (o.every((l) => l === o[0])) { t.add(o[0]); more = true; }
      }
    }
    return [...t].reverse();
  }
  function solveDpll(formula: { variables: number; clauses: number[][] }): number[] | null {
    const go = (a: number[], depth: number): number[] | null => {
      if (depth > 128) return null; const t = prop(formula.clauses, a); if (t === null) return null;
      const s = new Set(t);
      const c = formula.clauses.find((k) => !k.some((l) => s.has(l)));
      if (!c) return Array.from({ length: formula.variables }, (_, i) => s.has(i + 1) ? i + 1 : -i - 1);
      const x = c.find((l) => !s.has(-l))!;
      return go([...t, x], depth + 1) ?? go([...t, -x], depth + 1);
    };
    return go([], 0);
  }
recursive-dpll/fail-ends: |
  // Wrong: compares only the ends. Shown by: [1,2,1],[-1,3],[-1,-3] gives null.
  function prop(clauses: number[][], assigned: number[]): number[] | null {
    const t = new Set(assigned);
    for (let more = true, n = 0; more; n++) {
      more = false;
      for (const c of clauses) {
        if (c.some((l) => t.has(l))) continue;
        const o = c.filter((l) => !t.has(-l));
        if (o.length === 0) return null;
        if (o[0] === o[o.length - 1]) { t.add(o[0]); more = true; }
      }
    }
    return [...t].reverse();
  }
  function solveDpll(formula: { variables: number; clauses: number[][] }): number[] | null {
    const go = (a: number[], depth: number): number[] | null => {
      const t = prop(formula.clauses, a); if (t === null) return null;
      const s = new Set(t);
      const c = formula.clauses.find((k) => !k.some((l) => s.has(l)));
      if (!c) return Array.from({ length: formula.variables }, (_, i) => s.has(i + 1) ? i + 1 : -i - 1);
      const x = c.find((l) => !s.has(-l))!;
      return go([...t, x], depth + 1) ?? go([...t, -x], depth + 1);
    };
    return go([], 0);
  }
recursive-dpll/fail-novars: |
  // Wrong: shortcut. Shown by: variables 0, [[]].
  function prop(clauses: number[][], assigned: number[]): number[] | null {
    const t = new Set(assigned);
    for (let more = true, n = 0; more; n++) {
      more = false;
      for (const c of clauses) {
        if (c.some((l) => t.has(l))) continue;
        const o = c.filter((l) => !t.has(-l));
        if (o.length === 0) return null;
        if (o.every((l) => l === o[0])) { t.add(o[0]); more = true; }
      }
    }
    return [...t].reverse();
  }
  function solveDpll(formula: { variables: number; clauses: number[][] }): number[] | null {
    const go = (a: number[], depth: number): number[] | null => {
      const t = prop(formula.clauses, a); if (t === null) return null;
      const s = new Set(t);
      const c = formula.clauses.find((k) => !k.some((l) => s.has(l)));
      if (!c) return Array.from({ length: formula.variables }, (_, i) => s.has(i + 1) ? i + 1 : -i - 1);
      const x = c.find((l) => !s.has(-l))!;
      return go([...t, x], depth + 1) ?? go([...t, -x], depth + 1);
    };
    return formula.variables === 0 ? [] : go([], 0);
  }
recursive-dpll/pass-clause: |
  // Right: branches on an open clause, fills in the rest.
  function prop(clauses: number[][], assigned: number[]): number[] | null {
    const t = new Set(assigned);
    for (let more = true, n = 0; more; n++) {
      more = false;
      for (const c of clauses) {
        if (c.some((l) => t.has(l))) continue;
        const o = c.filter((l) => !t.has(-l));
        if (o.length === 0) return null;
        if (o.every((l) => l === o[0])) { t.add(o[0]); more = true; }
      }
    }
    return [...t].reverse();
  }
  function solveDpll(formula: { variables: number; clauses: number[][] }): number[] | null {
    const go = (a: number[], depth: number): number[] | null => {
      const t = prop(formula.clauses, a); if (t === null) return null;
      const s = new Set(t);
      const c = formula.clauses.find((k) => !k.some((l) => s.has(l)));
      if (!c) return Array.from({ length: formula.variables }, (_, i) => s.has(i + 1) ? i + 1 : -i - 1);
      const x = c.find((l) => !s.has(-l))!;
      return go([...t, x], depth + 1) ?? go([...t, -x], depth + 1);
    };
    return go([], 0);
  }
request-queue/fail-empty: |
  // Wrong: skips empty changes. Shown by: enqueue('').
  class RequestQueue {
    private tail: Promise<unknown> = Promise.resolve(); private n = 0;
    constructor(private readonly send: (request: string) => Promise<string>) {}
    enqueue(request: string): Promise<string> {
      if (!request) return Promise.resolve(""); this.n++;
      const p = this.tail.then(() => this.send(request));
      const done = () => { this.n--; };
      this.tail = p.then(done, done);
      return p;
    }
  }
request-queue/fail-error: |
  // Wrong: fills in a missing error. Shown by: send rejects with null.
  class RequestQueue {
    private tail: Promise<unknown> = Promise.resolve(); private n = 0;
    constructor(private readonly send: (request: string) => Promise<string>) {}
    enqueue(request: string): Promise<string> {
      this.n++;
      const p = this.tail.then(() => this.send(request));
      const done = () => { this.n--; };
      this.tail = p.then(done, done);
      return p.catch((e) => { throw e ?? undefined; });
    }
  }
request-queue/fail-full: |
  // Wrong: bounded backlog. Shown by: 257 pending requests.
  class RequestQueue {
    private tail: Promise<unknown> = Promise.resolve(); private n = 0;
    constructor(private readonly send: (request: string) => Promise<string>) {}
    enqueue(request: string): Promise<string> {
      if (this.n >= 256) return Promise.reject(new Error("full")); this.n++;
      const p = this.tail.then(() => this.send(request));
      const done = () => { this.n--; };
      this.tail = p.then(done, done);
      return p;
    }
  }
request-queue/pass-async: |
  // Right: an async wrapper.
  class RequestQueue {
    private tail: Promise<unknown> = Promise.resolve(); private n = 0;
    constructor(private readonly send: (request: string) => Promise<string>) {}
    enqueue(request: string): Promise<string> {
      this.n++;
      const p = this.tail.then(async () => await this.send(request));
      const done = () => { this.n--; };
      this.tail = p.then(done, done);
      return p;
    }
  }
request-queue/pass-stat: |
  // Right: keeps a count.
  class RequestQueue {
    private tail: Promise<unknown> = Promise.resolve(); private n = 0;
    constructor(private readonly send: (request: string) => Promise<string>) {}
    enqueue(request: string): Promise<string> {
      this.n++;
      const p = this.tail.then(() => this.send(request));
      const done = () => { this.n--; };
      this.tail = p.then(done, done);
      return p;
    }
  }
reusable-barrier/fail-recheck: |
  // Wrong: rechecks only once. Shown by: two spurious wake-ups of a waiter.
  import { Condition, Mutex } from "racelab";
  class Barrier {
    private m = new Mutex(); private c = new Condition(this.m); private n = 0; private g = 0;
    constructor(private parties: number) {}
    arrive(): void {
      this.m.lock(); const g = this.g;
      if (++this.n === this.parties) { this.n = 0; this.g = (g + 1) % 3; this.c.broadcast(); }
      else { this.c.wait(); if (this.g === g) this.c.wait(); }
      this.m.unlock();
    }
  }
reusable-barrier/fail-signed: |
  // Wrong: signed byte count. Shown by: 128 parties.
  import { Condition, Mutex } from "racelab";
  class Barrier {
    private m = new Mutex(); private c = new Condition(this.m); private n = 0; private g = 0;
    constructor(private parties: number) {}
    arrive(): void {
      this.m.lock(); const g = this.g;
      if ((this.n = ((this.n + 1) << 24) >> 24) === this.parties) { this.n = 0; this.g = (g + 1) % 3; this.c.broadcast(); }
      else while (this.g === g) this.c.wait();
      this.m.unlock();
    }
  }
reusable-barrier/fail-wrap: |
  // Wrong: ordered test on a wrapping round. Shown by: round 256 hangs.
  import { Condition, Mutex } from "racelab";
  class Barrier {
    private m = new Mutex(); private c = new Condition(this.m); private n = 0; private g = 0;
    constructor(private parties: number) {}
    arrive(): void {
      this.m.lock(); const g = this.g;
      if (++this.n === this.parties) { this.n = 0; this.g = (g + 1) & 255; this.c.broadcast(); }
      else while (this.g <= g) this.c.wait();
      this.m.unlock();
    }
  }
reusable-barrier/pass-chain: |
  // Right: cascading signals.
  import { Condition, Mutex } from "racelab";
  class Barrier {
    private m = new Mutex(); private c = new Condition(this.m); private n = 0; private g = 0;
    constructor(private parties: number) {}
    arrive(): void {
      this.m.lock(); const g = this.g;
      if (++this.n === this.parties) { this.n = 0; this.g = (g + 1) % 3; for (let i = 1; i < this.parties; i++) this.c.signal(); }
      else while (this.g === g) this.c.wait();
      this.m.unlock();
    }
  }
reusable-barrier/pass-three: |
  // Right: three phases.
  import { Condition, Mutex } from "racelab";
  class Barrier {
    private m = new Mutex(); private c = new Condition(this.m); private n = 0; private g = 0;
    constructor(private parties: number) {}
    arrive(): void {
      this.m.lock(); const g = this.g;
      if (++this.n === this.parties) { this.n = 0; this.g = (g + 1) % 3; this.c.broadcast(); }
      else while (this.g === g) this.c.wait();
      this.m.unlock();
    }
  }
ring-buffer/fail-clamp: |
  // Wrong: capacity clamped. Shown by: capacity 2000, byte 1025 dropped.
  import { Semaphore, Spinlock } from "racelab";
  class Receiver {
    private s = new Semaphore(0); private l = new Spinlock(); private q: number[] = [];
    constructor(private capacity: number) {}
    onByte(byte: number): boolean { const k = this.l.lock(); const ok = this.q.length < Math.min(this.capacity, 1024); if (ok) this.q.push(byte); this.l.unlock(k); if (ok) this.s.give(); return ok; }
    read(timeout: number): number | undefined { if (!this.s.take(timeout)) return undefined; const k = this.l.lock(); const b = this.q.shift(); this.l.unlock(k); return b; }
  }
ring-buffer/fail-limit: |
  // Wrong: semaphore limit 255. Shown by: capacity 300, 256 bytes.
  import { Semaphore, Spinlock } from "racelab";
  class Receiver {
    private s = new Semaphore(0, 255); private l = new Spinlock(); private q: number[] = [];
    constructor(private capacity: number) {}
    onByte(byte: number): boolean { const k = this.l.lock(); const ok = this.q.length < this.capacity; if (ok) this.q.push(byte); this.l.unlock(k); if (ok) this.s.give(); return ok; }
    read(timeout: number): number | undefined { if (!this.s.take(timeout)) return undefined; const k = this.l.lock(); const b = this.q.shift(); this.l.unlock(k); return b; }
  }
ring-buffer/fail-timeout: |
  // Wrong: 16-bit timeout. Shown by: read(70000) returns early.
  import { Semaphore, Spinlock } from "racelab";
  class Receiver {
    private s = new Semaphore(0); private l = new Spinlock(); private q: number[] = [];
    constructor(private capacity: number) {}
    onByte(byte: number): boolean { const k = this.l.lock(); const ok = this.q.length < this.capacity; if (ok) this.q.push(byte); this.l.unlock(k); if (ok) this.s.give(); return ok; }
    read(timeout: number): number | undefined { if (!this.s.take(timeout > 0 && timeout < 2 ** 31 ? timeout & 0xffff : timeout)) return undefined; const k = this.l.lock(); const b = this.q.shift(); this.l.unlock(k); return b; }
  }
ring-buffer/pass-array: |
  // Right: a growing array.
  import { Semaphore, Spinlock } from "racelab";
  class Receiver {
    private s = new Semaphore(0); private l = new Spinlock(); private q: number[] = [];
    constructor(private capacity: number) {}
    onByte(byte: number): boolean { const k = this.l.lock(); const ok = this.q.length < this.capacity; if (ok) this.q.push(byte); this.l.unlock(k); if (ok) this.s.give(); return ok; }
    read(timeout: number): number | undefined { if (!this.s.take(timeout)) return undefined; const k = this.l.lock(); const b = this.q.shift(); this.l.unlock(k); return b; }
  }
ring-buffer/pass-try: |
  // Right: tries without waiting first.
  import { Semaphore, Spinlock } from "racelab";
  class Receiver {
    private s = new Semaphore(0); private l = new Spinlock(); private q: number[] = [];
    constructor(private capacity: number) {}
    onByte(byte: number): boolean { const k = this.l.lock(); const ok = this.q.length < this.capacity; if (ok) this.q.push(byte); this.l.unlock(k); if (ok) this.s.give(); return ok; }
    read(timeout: number): number | undefined { if (!this.s.take(0) && !this.s.take(timeout)) return undefined; const k = this.l.lock(); const b = this.q.shift(); this.l.unlock(k); return b; }
  }
serial-queue/fail-cap: |
  // Wrong: batch cap drops the rest. Shown by: 65 queued tasks.
  import { Mutex } from "racelab";
  interface Pool { submit(job: () => void): void; }
  class SerialQueue {
    private m = new Mutex(); private q: (() => void)[] = []; private busy = false;
    constructor(private readonly pool: Pool) {}
    dispatch(task: () => void): void { this.m.lock(); this.q.push(task); const go = !this.busy; this.busy = true; this.m.unlock(); if (go) this.pool.submit(() => this.run()); }
    private run(): void {
      this.m.lock(); const b = this.q.splice(0, this.q.length); if (b.length === 0) this.busy = false; this.m.unlock();
      for (const t of b.slice(0, 64)) t();
      if (b.length > 0) this.pool.submit(() => this.run());
    }
  }
serial-queue/fail-early: |
  // Wrong: resubmits early for big batches. Shown by: 17 queued tasks, another dispatch, two workers.
  import { Mutex } from "racelab";
  interface Pool { submit(job: () => void): void; }
  class SerialQueue {
    private m = new Mutex(); private q: (() => void)[] = []; private busy = false;
    constructor(private readonly pool: Pool) {}
    dispatch(task: () => void): void { this.m.lock(); this.q.push(task); const go = !this.busy; this.busy = true; this.m.unlock(); if (go) this.pool.submit(() => this.run()); }
    private run(): void {
      this.m.lock(); const b = this.q.splice(0, this.q.length); if (b.length === 0) this.busy = false; this.m.unlock();
      if (b.length > 16) this.pool.submit(() => this.run()); for (const t of b) t();
      if (b.length > 0 && b.length <= 16) this.pool.submit(() => this.run());
    }
  }
serial-queue/fail-set: |
  // Wrong: dedupes a batch. Shown by: one function dispatched twice before the job.
  import { Mutex } from "racelab";
  interface Pool { submit(job: () => void): void; }
  class SerialQueue {
    private m = new Mutex(); private q: (() => void)[] = []; private busy = false;
    constructor(private readonly pool: Pool) {}
    dispatch(task: () => void): void { this.m.lock(); this.q.push(task); const go = !this.busy; this.busy = true; this.m.unlock(); if (go) this.pool.submit(() => this.run()); }
    private run(): void {
      this.m.lock(); const b = this.q.splice(0, this.q.length); if (b.length === 0) this.busy = false; this.m.unlock();
      for (const t of new Set(b)) t();
      if (b.length > 0) this.pool.submit(() => this.run());
    }
  }
serial-queue/pass-batch: |
  // Right: batches, with a trailing empty job.
  import { Mutex } from "racelab";
  interface Pool { submit(job: () => void): void; }
  class SerialQueue {
    private m = new Mutex(); private q: (() => void)[] = []; private busy = false;
    constructor(private readonly pool: Pool) {}
    dispatch(task: () => void): void { this.m.lock(); this.q.push(task); const go = !this.busy; this.busy = true; this.m.unlock(); if (go) this.pool.submit(() => this.run()); }
    private run(): void {
      this.m.lock(); const b = this.q.splice(0, this.q.length); if (b.length === 0) this.busy = false; this.m.unlock();
      for (const t of b) t();
      if (b.length > 0) this.pool.submit(() => this.run());
    }
  }
shared-cache/fail-case: |
  // Wrong: keys folded. Shown by: get('a'), get('A').
  import { Mutex } from "racelab";
  class SharedCache<V> {
    private m = new Mutex(); private map = new Map<string, { m: Mutex; ok: boolean; v?: V }>();
    constructor(private readonly compute: (key: string) => V) {}
    get(key: string): V {
      const id = key.toLowerCase();
      this.m.lock(); let e = this.map.get(id);
      if (!e) { e = { m: new Mutex(), ok: false, v: undefined }; this.map.set(id, e); }
      this.m.unlock(); e.m.lock();
      try { if (!e.ok) { e.v = this.compute(key); e.ok = true; } return e.v as V; } finally { e.m.unlock(); }
    }
  }
shared-cache/fail-evict: |
  // Wrong: bounded cache. Shown by: 257 keys, then the first again.
  import { Mutex } from "racelab";
  class SharedCache<V> {
    private m = new Mutex(); private map = new Map<string, { m: Mutex; ok: boolean; v?: V }>();
    constructor(private readonly compute: (key: string) => V) {}
    get(key: string): V {
      const id = key;
      this.m.lock(); let e = this.map.get(id);
      if (!e) { if (this.map.size >= 256) this.map.clear(); e = { m: new Mutex(), ok: false, v: undefined }; this.map.set(id, e); }
      this.m.unlock(); e.m.lock();
      try { if (!e.ok) { e.v = this.compute(key); e.ok = true; } return e.v as V; } finally { e.m.unlock(); }
    }
  }
shared-cache/fail-prefix: |
  // Wrong: keys cut to 64 characters. Shown by: two keys with a long common prefix.
  import { Mutex } from "racelab";
  class SharedCache<V> {
    private m = new Mutex(); private map = new Map<string, { m: Mutex; ok: boolean; v?: V }>();
    constructor(private readonly compute: (key: string) => V) {}
    get(key: string): V {
      const id = key.slice(0, 64);
      this.m.lock(); let e = this.map.get(id);
      if (!e) { e = { m: new Mutex(), ok: false, v: undefined }; this.map.set(id, e); }
      this.m.unlock(); e.m.lock();
      try { if (!e.ok) { e.v = this.compute(key); e.ok = true; } return e.v as V; } finally { e.m.unlock(); }
    }
  }
shared-cache/pass-perkey: |
  // Right: a mutex for each key.
  import { Mutex } from "racelab";
  class SharedCache<V> {
    private m = new Mutex(); private map = new Map<string, { m: Mutex; ok: boolean; v?: V }>();
    constructor(private readonly compute: (key: string) => V) {}
    get(key: string): V {
      const id = key;
      this.m.lock(); let e = this.map.get(id);
      if (!e) { e = { m: new Mutex(), ok: false, v: undefined }; this.map.set(id, e); }
      this.m.unlock(); e.m.lock();
      try { if (!e.ok) { e.v = this.compute(key); e.ok = true; } return e.v as V; } finally { e.m.unlock(); }
    }
  }
stack-budget/fail-dowhile: |
  // Wrong: assumes one byte. Shown by: an empty block after a full one.
  import { stackBuffer } from "racelab";
  interface Block { readonly left: Block | null; readonly right: Block | null; readonly size: number; read(buffer: number[]): number; }
  function treeChecksum(root: Block | null): number {
    if (root === null) return 0;
    const buf = stackBuffer(64); let sum = 0;
    for (let k = 0; k < root.size; k++) {
      let b: Block = root, i = k;
      while (i > 0) { const n = b.left ? b.left.size : 0; if (i <= n) { b = b.left!; i--; } else { b = b.right!; i -= n + 1; } }
      const len = b.read(buf);
      for (let j = 0; j === 0 || j < len; j++) sum += buf[j];
    }
    return sum;
  }
stack-budget/fail-nul: |
  // Wrong: stops at a zero byte. Shown by: block [1,0,2].
  import { stackBuffer } from "racelab";
  interface Block { readonly left: Block | null; readonly right: Block | null; readonly size: number; read(buffer: number[]): number; }
  function treeChecksum(root: Block | null): number {
    if (root === null) return 0;
    const buf = stackBuffer(64); let sum = 0;
    for (let k = 0; k < root.size; k++) {
      let b: Block = root, i = k;
      while (i > 0) { const n = b.left ? b.left.size : 0; if (i <= n) { b = b.left!; i--; } else { b = b.right!; i -= n + 1; } }
      const len = b.read(buf);
      for (let j = 0; j < len && buf[j] !== 0; j++) sum += buf[j];
    }
    return sum;
  }
stack-budget/fail-short: |
  // Wrong: 16-bit sum. Shown by: 63 full blocks of 255.
  import { stackBuffer } from "racelab";
  interface Block { readonly left: Block | null; readonly right: Block | null; readonly size: number; read(buffer: number[]): number; }
  function treeChecksum(root: Block | null): number {
    if (root === null) return 0;
    const buf = stackBuffer(64); let sum = 0;
    for (let k = 0; k < root.size; k++) {
      let b: Block = root, i = k;
      while (i > 0) { const n = b.left ? b.left.size : 0; if (i <= n) { b = b.left!; i--; } else { b = b.right!; i -= n + 1; } }
      const len = b.read(buf);
      for (let j = 0; j < len; j++) sum += buf[j];
    }
    return sum & 0xffff;
  }
stack-budget/pass-rank: |
  // Right: finds each block by rank.
  import { stackBuffer } from "racelab";
  interface Block { readonly left: Block | null; readonly right: Block | null; readonly size: number; read(buffer: number[]): number; }
  function treeChecksum(root: Block | null): number {
    if (root === null) return 0;
    const buf = stackBuffer(64); let sum = 0;
    for (let k = 0; k < root.size; k++) {
      let b: Block = root, i = k;
      while (i > 0) { const n = b.left ? b.left.size : 0; if (i <= n) { b = b.left!; i--; } else { b = b.right!; i -= n + 1; } }
      const len = b.read(buf);
      for (let j = 0; j < len; j++) sum += buf[j];
    }
    return sum;
  }
timed-locks/fail-clamp: |
  // Wrong: caps the wait. Shown by: timeout 5000, lock busy for 2000.
  interface TimedLock { lock(timeout: number): boolean; unlock(): void; }
  function withBoth(first: TimedLock, second: TimedLock, timeout: number, work: () => void): boolean {
    const held: TimedLock[] = [];
    try {
      for (const l of [first, second]) { if (!l.lock(Math.min(timeout, 1000))) return false; held.push(l); }
      work(); return true;
    } finally { for (const l of held) l.unlock(); }
  }
timed-locks/fail-falsy: |
  // Wrong: swallows falsy errors. Shown by: work throws undefined.
  interface TimedLock { lock(timeout: number): boolean; unlock(): void; }
  function withBoth(first: TimedLock, second: TimedLock, timeout: number, work: () => void): boolean {
    const held: TimedLock[] = [];
    try {
      for (const l of [first, second]) { if (!l.lock(timeout)) return false; held.push(l); }
      let err: unknown; try { work(); } catch (e) { err = e; } if (err) throw err; return true;
    } finally { for (const l of held) l.unlock(); }
  }
timed-locks/fail-half: |
  // Wrong: halves the time. Shown by: timeout 10, first busy for 8.
  interface TimedLock { lock(timeout: number): boolean; unlock(): void; }
  function withBoth(first: TimedLock, second: TimedLock, timeout: number, work: () => void): boolean {
    const held: TimedLock[] = [];
    try {
      for (const l of [first, second]) { if (!l.lock(Math.ceil(timeout / 2))) return false; held.push(l); }
      work(); return true;
    } finally { for (const l of held) l.unlock(); }
  }
timed-locks/pass-list: |
  // Right: releases in the order taken.
  interface TimedLock { lock(timeout: number): boolean; unlock(): void; }
  function withBoth(first: TimedLock, second: TimedLock, timeout: number, work: () => void): boolean {
    const held: TimedLock[] = [];
    try {
      for (const l of [first, second]) { if (!l.lock(timeout)) return false; held.push(l); }
      work(); return true;
    } finally { for (const l of held) l.unlock(); }
  }
timed-locks/pass-reverse: |
  // Right: takes second first.
  interface TimedLock { lock(timeout: number): boolean; unlock(): void; }
  function withBoth(first: TimedLock, second: TimedLock, timeout: number, work: () => void): boolean {
    const held: TimedLock[] = [];
    try {
      for (const l of [second, first]) { if (!l.lock(timeout)) return false; held.push(l); }
      work(); return true;
    } finally { for (const l of held) l.unlock(); }
  }
timer-loop/fail-delay: |
  // Wrong: 32-bit deadline. Shown by: delay 2**32+1 fires at once.
  class TimerLoop {
    private ts = new Map<number, { cb: () => void; due: number; p: number }>(); private id = 0; private now = 0;
    create(callback: () => void): number { const id = --this.id; this.ts.set(id, { cb: callback, due: -1, p: 0 }); return id; }
    start(id: number, delay: number, period: number): void { const t = this.ts.get(id); if (t) { t.due = (this.now + delay) >>> 0; t.p = period; } }
    stop(id: number): void { const t = this.ts.get(id); if (t) t.due = -1; }
    delete(id: number): void { this.stop(id); this.ts.delete(id); }
    tick(): void { this.now++; for (const t of [...this.ts.values()].reverse()) if (t.due === this.now) { t.due = t.p ? this.now + t.p : -1; t.cb(); } }
  }
timer-loop/fail-ids: |
  // Wrong: ids wrap. Shown by: 257 creates.
  class TimerLoop {
    private ts = new Map<number, { cb: () => void; due: number; p: number }>(); private id = 0; private now = 0;
    create(callback: () => void): number { const id = ++this.id & 255; this.ts.set(id, { cb: callback, due: -1, p: 0 }); return id; }
    start(id: number, delay: number, period: number): void { const t = this.ts.get(id); if (t) { t.due = this.now + delay; t.p = period; } }
    stop(id: number): void { const t = this.ts.get(id); if (t) t.due = -1; }
    delete(id: number): void { this.stop(id); this.ts.delete(id); }
    tick(): void { this.now++; for (const t of [...this.ts.values()].reverse()) if (t.due === this.now) { t.due = t.p ? this.now + t.p : -1; t.cb(); } }
  }
timer-loop/fail-reset: |
  // Wrong: resets ids when empty. Shown by: create, delete, create, stop with the old id.
  class TimerLoop {
    private ts = new Map<number, { cb: () => void; due: number; p: number }>(); private id = 0; private now = 0;
    create(callback: () => void): number { const id = --this.id; this.ts.set(id, { cb: callback, due: -1, p: 0 }); return id; }
    start(id: number, delay: number, period: number): void { const t = this.ts.get(id); if (t) { t.due = this.now + delay; t.p = period; } }
    stop(id: number): void { const t = this.ts.get(id); if (t) t.due = -1; }
    delete(id: number): void { this.stop(id); this.ts.delete(id); if (this.ts.size === 0) this.id = 0; }
    tick(): void { this.now++; for (const t of [...this.ts.values()].reverse()) if (t.due === this.now) { t.due = t.p ? this.now + t.p : -1; t.cb(); } }
  }
timer-loop/pass-negative: |
  // Right: negative ids, newest first.
  class TimerLoop {
    private ts = new Map<number, { cb: () => void; due: number; p: number }>(); private id = 0; private now = 0;
    create(callback: () => void): number { const id = --this.id; this.ts.set(id, { cb: callback, due: -1, p: 0 }); return id; }
    start(id: number, delay: number, period: number): void { const t = this.ts.get(id); if (t) { t.due = this.now + delay; t.p = period; } }
    stop(id: number): void { const t = this.ts.get(id); if (t) t.due = -1; }
    delete(id: number): void { this.stop(id); this.ts.delete(id); }
    tick(): void { this.now++; for (const t of [...this.ts.values()].reverse()) if (t.due === this.now) { t.due = t.p ? this.now + t.p : -1; t.cb(); } }
  }
two-locks/fail-cents: |
  // Wrong: rounds to cents. Shown by: amount 0.001 vanishes.
  import { type Account } from "racelab";
  function transfer(from: Account, to: Account, amount: number): boolean {
    const [a, b] = from.id > to.id ? [from, to] : [to, from];
    a.lock.lock(); b.lock.lock();
    const ok = from.balance >= amount;
    if (ok && from !== to) { to.balance = Math.round((to.balance + amount) * 100) / 100; from.balance -= amount; }
    a.lock.unlock(); b.lock.unlock(); return ok;
  }
two-locks/fail-epsilon: |
  // Wrong: tolerance. Shown by: balance 0.3, amount 0.1+0.2.
  import { type Account } from "racelab";
  function transfer(from: Account, to: Account, amount: number): boolean {
    const [a, b] = from.id > to.id ? [from, to] : [to, from];
    a.lock.lock(); b.lock.lock();
    const ok = from.balance + 1e-12 >= amount;
    if (ok && from !== to) { to.balance += amount; from.balance -= amount; }
    a.lock.unlock(); b.lock.unlock(); return ok;
  }
two-locks/fail-int: |
  // Wrong: 32-bit difference. Shown by: ids 0 and 2**31, opposite transfers.
  import { type Account } from "racelab";
  function transfer(from: Account, to: Account, amount: number): boolean {
    const [a, b] = ((from.id - to.id) | 0) > 0 ? [from, to] : [to, from];
    a.lock.lock(); b.lock.lock();
    const ok = from.balance >= amount;
    if (ok && from !== to) { to.balance += amount; from.balance -= amount; }
    a.lock.unlock(); b.lock.unlock(); return ok;
  }
two-locks/pass-descending: |
  // Right: descending order.
  import { type Account } from "racelab";
  function transfer(from: Account, to: Account, amount: number): boolean {
    const [a, b] = from.id > to.id ? [from, to] : [to, from];
    a.lock.lock(); b.lock.lock();
    const ok = from.balance >= amount;
    if (ok && from !== to) { to.balance += amount; from.balance -= amount; }
    a.lock.unlock(); b.lock.unlock(); return ok;
  }
two-locks/pass-strings: |
  // Right: ordered as strings.
  import { type Account } from "racelab";
  function transfer(from: Account, to: Account, amount: number): boolean {
    const [a, b] = String(from.id) > String(to.id) ? [from, to] : [to, from];
    a.lock.lock(); b.lock.lock();
    const ok = from.balance >= amount;
    if (ok && from !== to) { to.balance += amount; from.balance -= amount; }
    a.lock.unlock(); b.lock.unlock(); return ok;
  }
unit-propagation/fail-ends: |
  // Wrong: compares only the ends. Shown by: [1,2,1] forces 1.
  function unitConsequences(clauses: number[][], assigned: number[]): number[] | null {
    const t = new Set(assigned);
    for (let more = true, n = 0; more; n++) {
      more = false;
      for (const c of clauses) {
        if (c.some((l) => t.has(l))) continue;
        const o = c.filter((l) => !t.has(-l));
        if (o.length === 0) return null;
        if (o[0] === o[o.length - 1]) { t.add(o[0]); more = true; }
      }
    }
    return [...t].reverse();
  }
unit-propagation/fail-passes: |
  // Wrong: bounded passes. Shown by: a reversed chain of 300.
  function unitConsequences(clauses: number[][], assigned: number[]): number[] | null {
    const t = new Set(assigned);
    for (let more = true, n = 0; more && n < 256; n++) {
      more = false;
      for (const c of clauses) {
        if (c.some((l) => t.has(l))) continue;
        const o = c.filter((l) => !t.has(-l));
        if (o.length === 0) return null;
        if (o.every((l) => l === o[0])) { t.add(o[0]); more = true; }
      }
    }
    return [...t].reverse();
  }
unit-propagation/fail-triple: |
  // Wrong: handles only pairs of repeats. Shown by: [2,2,2].
  function unitConsequences(clauses: number[][], assigned: number[]): number[] | null {
    const t = new Set(assigned);
    for (let more = true, n = 0; more; n++) {
      more = false;
      for (const c of clauses) {
        if (c.some((l) => t.has(l))) continue;
        const o = c.filter((l) => !t.has(-l));
        if (o.length === 0) return null;
        if (o.length === 1 || (o.length === 2 && o[0] === o[1])) { t.add(o[0]); more = true; }
      }
    }
    return [...t].reverse();
  }
unit-propagation/pass-ends: |
  // Right: min equals max as the unit test.
  function unitConsequences(clauses: number[][], assigned: number[]): number[] | null {
    const t = new Set(assigned);
    for (let more = true, n = 0; more; n++) {
      more = false;
      for (const c of clauses) {
        if (c.some((l) => t.has(l))) continue;
        const o = c.filter((l) => !t.has(-l));
        if (o.length === 0) return null;
        if (Math.min(...o) === Math.max(...o)) { t.add(o[0]); more = true; }
      }
    }
    return [...t].reverse();
  }
unit-propagation/pass-reverse: |
  // Right: reversed result.
  function unitConsequences(clauses: number[][], assigned: number[]): number[] | null {
    const t = new Set(assigned);
    for (let more = true, n = 0; more; n++) {
      more = false;
      for (const c of clauses) {
        if (c.some((l) => t.has(l))) continue;
        const o = c.filter((l) => !t.has(-l));
        if (o.length === 0) return null;
        if (o.every((l) => l === o[0])) { t.add(o[0]); more = true; }
      }
    }
    return [...t].reverse();
  }
watch-barrier/fail-events: |
  // Wrong: counts missing members as events. Shown by: two join before the watch is set again after the first.
  import { type Group, Semaphore } from "racelab";
  function joinBarrier(group: Group, parties: number): void {
    group.join();
    for (let n = 0; ; n++) {
      const s = new Semaphore(0);
      const size = group.size(() => s.give()); if (size === parties - 2) { s.take(); group.size(() => s.give()); s.take(); return; }
      if (size >= parties) return;
      s.take();
    }
  }
watch-barrier/fail-last: |
  // Wrong: assumes the one missing member needs no recheck, and reads unwatched. Shown by: the last joins between the two reads.
  import { type Group, Semaphore } from "racelab";
  function joinBarrier(group: Group, parties: number): void {
    group.join();
    for (let n = 0; ; n++) {
      const s = new Semaphore(0);
      const size = group.size(); if (size < parties) group.size(() => s.give());
      if (size >= parties) return;
      s.take();
    }
  }
watch-barrier/fail-rounds: |
  // Wrong: loop guard. Shown by: 100 parties joining one at a time.
  import { type Group, Semaphore } from "racelab";
  function joinBarrier(group: Group, parties: number): void {
    group.join();
    for (let n = 0; n < 64; n++) {
      const s = new Semaphore(0);
      const size = group.size(() => s.give());
      if (size >= parties) return;
      s.take();
    }
  }
watch-barrier/pass-fresh: |
  // Right: a semaphore for each watch.
  import { type Group, Semaphore } from "racelab";
  function joinBarrier(group: Group, parties: number): void {
    group.join();
    for (let n = 0; ; n++) {
      const s = new Semaphore(0);
      const size = group.size(() => s.give());
      if (size >= parties) return;
      s.take();
    }
  }

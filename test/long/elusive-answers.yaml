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
- exercise: first-uip
  check: longer-trails
  text: |
    // Wrong: minimisation takes a literal for redundant when its depth limit is hit. Shown by: a lower-level literal at the end of a chain of 12 implications from a decision outside the clause is dropped.
    interface TrailEntry {
      literal: number;
      level: number;
      /** The clause that forced it, or null for a decision. */
      reason: number[] | null;
    }
    function learnFirstUip(trail:TrailEntry[],conflict:number[]):{clause:number[];level:number}{
     const at=new Map<number,TrailEntry>();for(const e of trail)at.set(-e.literal,e);
     const top=trail[trail.length-1].level,s=new Set(conflict),lv=(l:number)=>at.get(l)!.level;
     let open=conflict.filter(l=>lv(l)===top).length;
     for(let i=trail.length-1;open>1;i--){const e=trail[i];if(!s.delete(-e.literal))continue;open--;
      for(const l of e.reason!)if(l!==e.literal&&!s.has(l)){s.add(l);if(lv(l)===top)open++;}}
     const red=(l:number,d:number):boolean=>{if(d>8)return true;const r=at.get(l)!.reason;return r!==null&&r.every(x=>x===-l||s.has(x)||red(x,d+1));};const clause=[...s].filter(l=>lv(l)===top||!red(l,0));
     return {clause,level:Math.max(0,...clause.map(lv).filter(x=>x<top))};
    }
- exercise: monitor-semaphore
  check: spurious-again
  text: |
    // Wrong: tickets share 8 conditions, and only one sleeper is signalled. Shown by: 9 waiters; ticket 0 wakes spuriously and queues behind ticket 8; signal() wakes only 8.
    import { Mutex, Condition } from "racelab";
    class MonitorSemaphore {
     private m=new Mutex(); private c=Array.from({length:8},()=>new Condition(this.m)); private t=0;
     constructor(private n:number){}
     wait():void{this.m.lock();const t=this.t++;while(t>=this.n)this.c[t%8].wait();this.m.unlock();}
     signal():void{this.m.lock();this.c[this.n++%8].signal();this.m.unlock();}
    }
- exercise: readers-writers
  check: separate
  text: |
    // Wrong: a writer wakes only 64 readers. Shown by: 65 readers wait behind one writer; the last sleeps for ever.
    import { Mutex, Condition } from "racelab";
    class ReadWriteLock {
     private m=new Mutex(); private rc=new Condition(this.m); private wc=new Condition(this.m); private r=0; private rw=0; private ww=0; private w=false;
     readLock():void{this.m.lock();this.rw++;while(this.w||this.ww>0)this.rc.wait();this.rw--;this.r++;this.m.unlock();}
     readUnlock():void{this.m.lock();this.r--;if(this.r===0)this.wc.signal();this.m.unlock();}
     writeLock():void{this.m.lock();this.ww++;while(this.w||this.r>0)this.wc.wait();this.ww--;this.w=true;this.m.unlock();}
     writeUnlock():void{this.m.lock();this.w=false;this.wc.signal();for(let i=0;i<Math.min(this.rw,64);i++)this.rc.signal();this.m.unlock();}
    }
- exercise: stack-budget
  check: other-shapes
  text: |
    // Wrong: recurses left unless that holds over three quarters of the blocks. Shown by: left sizes 63,47,35,26,19,14,10,7,5,3,2,1 make 12 nested walks and overflow.
    import { stackBuffer } from "racelab";
    interface Block {
      readonly left: Block | null;
      readonly right: Block | null;
      readonly size: number;
      read(buffer: number[]): number;
    }
    function walk(b:Block|null,buf:number[]):number{let sum=0;
     while(b){const n=b.read(buf);for(let i=0;i<n;i++)sum+=buf[i];
      const left:boolean=(b.left?b.left.size:0)<=0.75*b.size,deep:Block|null=left?b.left:b.right;if(deep)sum+=walk(deep,buf);b=left?b.right:b.left;}
     return sum;}
    function treeChecksum(root:Block|null):number{return walk(root,stackBuffer(64));}
- exercise: two-locks
  check: rounds
  text: |
    // Wrong: forgives a tiny shortfall. Shown by: balance 0.3, amount 0.1+0.2 returns true.
    import { type Account } from "racelab";
    function transfer(from:Account,to:Account,amount:number):boolean{
     const [a,b]=from.id<to.id?[from,to]:[to,from];
     a.lock.lock();b.lock.lock();
     try{if(from.balance+Number.EPSILON<amount)return false;if(from!==to){from.balance=Math.max(0,from.balance-amount);to.balance+=amount;}return true;}finally{b.lock.unlock();a.lock.unlock();}
    }
- exercise: two-locks
  check: rounds
  text: |
    // Wrong: refuses when the target would pass the safe integers. Shown by: from 1e16, to 0, amount 1e16 returns false.
    import { type Account } from "racelab";
    function transfer(from:Account,to:Account,amount:number):boolean{
     const [a,b]=from.id<to.id?[from,to]:[to,from];
     a.lock.lock();b.lock.lock();
     try{if(from.balance<amount||to.balance+amount>Number.MAX_SAFE_INTEGER)return false;if(from!==to){from.balance-=amount;to.balance+=amount;}return true;}finally{b.lock.unlock();a.lock.unlock();}
    }
- exercise: aba-stack
  check: wear
  text: |
    // Wrong: blocks are stored as 16-bit characters. Shown by: new BlockStack(70000), push(65536), pop() gives 0.
    import { Atomic } from "racelab";
    class BlockStack {
      private s = new Atomic<string>("");
      constructor(blocks: number) {}
      push(block: number): void { for (;;) { const s = this.s.get(); if (this.s.compareAndSet(s, String.fromCharCode(block) + s)) return; } }
      pop(): number | undefined { for (;;) { const s = this.s.get(); if (s === "") return undefined; if (this.s.compareAndSet(s, s.slice(1))) return s.charCodeAt(0); } }
    }
- exercise: peterson-lock
  check: rounds
  text: |
    // Wrong: lowers its flag and starts again after 200 spins. Shown by: each time 0 lowers its flag, 1 leaves and enters again, for ever.
    import { Atomic } from "racelab";
    class TwoThreadLock {
     private w:Atomic<boolean>[]; private t:Atomic<number>;
     constructor(share:<T>(initial:T)=>Atomic<T>){this.w=[share(false),share(false)];this.t=share(0);}
     lock(me:number):void{const o=1-me;this.w[me].set(true);this.t.set(o);let i=0;while(this.w[o].get()&&this.t.get()===o){if(++i===200){i=0;this.w[me].set(false);this.w[me].set(true);this.t.set(o);}}}
     unlock(me:number):void{this.w[me].set(false);}
    }
- exercise: latest-result
  check: three
  text: |
    // Wrong: the query is Unicode-normalised before the search. Shown by: request("e\u0301") shows the result for another string.
    interface Executor {
      submit(job: () => void): void;
    }
    class SearchBox<R> {
      private gen = 0;
      constructor(private readonly ui: Executor, private readonly pool: Executor, private readonly search: (query: string) => R, private readonly show: (result: R) => void) {}
      request(query: string): void { const g = ++this.gen; this.pool.submit(() => { const r = this.search(query.normalize()); this.ui.submit(() => { if (g === this.gen) this.show(r); }); }); }
    }
- exercise: driver-table
  check: whole-board
  text: |
    // Wrong: readiness is recorded by the name field. Shown by: two entries both have name "uart" and one line; one init fails, and its isr is still called.
    import { connectIrq, disableIrq, enableIrq, type Section } from "racelab";
    interface Driver {
      readonly name: string;
      readonly priority: number;
      readonly irq: number | null;
      init(): boolean;
      isr(): void;
    }
    function startDrivers(drivers: Section<Driver>): void {
      const all = [...drivers].sort((a, b) => a.priority - b.priority), ready = new Set<unknown>();
      for (const d of all) {
        const line = d.irq;
        if (line !== null) { disableIrq(line); connectIrq(line, () => { for (const x of all) if (x.irq === line && ready.has(x.name)) x.isr(); }); }
        if (d.init()) ready.add(d.name);
        if (line !== null) enableIrq(line);
      }
    }
- exercise: stack-budget
  check: other-shapes
  text: |
    // Wrong: it recurses left unless the left is much the larger. Shown by: left sizes 63, 39, 27, 21, 18, 16, 14, ... 2, 1, each with the rest on the right, need 13 or more frames.
    import { stackBuffer } from "racelab";
    interface Block {
      readonly left: Block | null;
      readonly right: Block | null;
      readonly size: number;
      read(buffer: number[]): number;
    }
    function treeChecksum(root: Block | null): number { return walk(root, stackBuffer(64)); }
    function walk(b: Block | null, buf: number[]): number {
      let sum = 0;
      while (b) { const n = b.read(buf); for (let i = 0; i < n; i++) sum += buf[i];
        if (!b.left || !b.right) b = b.left ?? b.right;
        else if (b.left.size <= b.right.size + 16) { sum += walk(b.left, buf); b = b.right; }
        else { sum += walk(b.right, buf); b = b.left; } }
      return sum;
    }
- exercise: request-queue
  check: mixed
  text: |
    // Wrong: it turns the last error into text, which can throw. Shown by: send rejects with Object.create(null); the next request is never sent.
    class RequestQueue {
      private tail: Promise<unknown> = Promise.resolve();
      lastError = "";
      constructor(private readonly send: (request: string) => Promise<string>) {}
      enqueue(request: string): Promise<string> { const p = this.tail.then(() => this.send(request)); this.tail = p.catch((e) => { this.lastError = String(e); }); return p; }
    }
- exercise: cas-account
  check: any-amount
  text: |
    // Wrong: deposits saturate at MAX_SAFE_INTEGER. Shown by: balance 1e16; deposit(1e16); balance() is about 9e15.
    import { Atomic } from "racelab";
    class LockFreeAccount {
      private readonly v: Atomic<number>;
      constructor(balance: number) { this.v = new Atomic(balance); }
      deposit(amount: number): void { for (;;) { const s = this.v.get(); if (this.v.compareAndSet(s, Math.min(s + amount, Number.MAX_SAFE_INTEGER))) return; } }
      withdraw(amount: number): boolean {
        for (;;) { const s = this.v.get(); if (s < amount) return false; if (this.v.compareAndSet(s, s - amount)) return true; }
      }
      balance(): number { return this.v.get(); }
    }
- exercise: assertion-levels
  check: many-slots
  text: |
    // Wrong: flush gives up after 16 failed writes. Shown by: assertions off, 32 slots, 20 bytes, write always false: only 16 are written.
    import { buildAssert, debugAssert } from "racelab";
    const CONFIG_TX_SLOTS: number = 8;
    interface Uart { powerOn(): boolean; selfTest(): boolean; write(byte: number): boolean; }
    buildAssert(CONFIG_TX_SLOTS > 0 && (CONFIG_TX_SLOTS & (CONFIG_TX_SLOTS - 1)) === 0, "power of two");
    class Transmitter {
      private waiting: number[] = [];
      constructor(private readonly uart: Uart) { const on = uart.powerOn(); debugAssert(on); debugAssert(uart.selfTest()); }
      queue(byte: number): boolean {
        debugAssert(Number.isInteger(byte) && byte >= 0 && byte <= 255);
        if (this.waiting.length >= CONFIG_TX_SLOTS) return false;
        this.waiting.push(byte); return true;
      }
      flush(): void { let failed = 0; for (const b of this.waiting) { const ok = this.uart.write(b); debugAssert(ok); if (!ok && ++failed === 16) break; } this.waiting = []; }
    }
- exercise: driver-table
  check: whole-board
  text: |
    // Wrong: a line has room for 16 drivers. Shown by: 17 ready drivers on one line: the last never gets isr().
    import { connectIrq, enableIrq, disableIrq, type Section } from "racelab";
    interface Driver { readonly name: string; readonly priority: number; readonly irq: number | null; init(): boolean; isr(): void; }
    function startDrivers(drivers: Section<Driver>): void {
      const order = [...drivers].sort((a, b) => a.priority - b.priority);
      const lines = new Map<number, Driver[]>();
      for (const d of order) {
        const irq = d.irq;
        if (irq === null) { d.init(); continue; }
        const ready = lines.get(irq) ?? [];
        disableIrq(irq);
        if (!lines.has(irq)) { lines.set(irq, ready); connectIrq(irq, () => { for (const r of ready) r.isr(); }); }
        if (d.init() && ready.length < 16) ready.push(d);
        enableIrq(irq);
      }
    }
- exercise: fatal-policy
  check: longer-runs
  text: |
    // Wrong: the count is forgotten after 10000 quiet ticks. Shown by: limit 1; oops, sleep(20000), oops: both survived.
    import { Atomic, FatalReason, haltSystem, uptime, type FatalError } from "racelab";
    interface Board { log(reason: number): void; stopMotors(): void; }
    class FatalPolicy {
      private readonly n = new Atomic(0);
      private readonly last = new Atomic(0);
      constructor(private readonly board: Board, private readonly limit: number) {}
      handle(error: FatalError): void {
        this.board.log(error.reason);
        const now = uptime();
        if (now - this.last.swap(now) > 10000) this.n.set(0);
        if (error.reason === FatalReason.KERNEL_OOPS && error.thread !== undefined && !error.essential && this.n.add(1) < this.limit) return;
        this.board.stopMotors();
        haltSystem(error.reason);
      }
    }
- exercise: event-flags
  check: two-cpus
  text: |
    // Wrong: a flag that was served 32 times running is cleared after the work. Shown by: 32 rounds of flag 1; in the next, raise 1 during handle: it is lost.
    import { EventFlags, FOREVER } from "racelab";
    class EventTask {
      private readonly flags = new EventFlags();
      private last = 0;
      private run = 0;
      onInterrupt(bits: number): void { this.flags.post(bits); }
      serve(mask: number, handle: (bits: number) => void): void { 
        const b = this.flags.waitAny(mask, FOREVER, { consume: true });
        this.run = b === this.last ? this.run + 1 : 0; this.last = b;
        handle(b);
        if (this.run >= 32) this.flags.clear(b);
      }
    }
- exercise: first-uip
  check: longer-trails
  text: |
    // Wrong: trail positions are cut to 16 bits. Shown by: 70000 literals at level 0, then a decision and a forced literal in conflict: the conflict comes back unresolved.
    interface TrailEntry { literal: number; level: number; reason: number[] | null; }
    function learnFirstUip(trail: TrailEntry[], conflict: number[]): { clause: number[]; level: number } {
      const top = trail[trail.length - 1].level, at = new Map<number, number>();
      trail.forEach((e, i) => at.set(-e.literal, i & 0xffff));
      const entry = (l: number) => trail[at.get(l)!], s = new Set(conflict);
      let open = conflict.filter((l) => entry(l).level === top).length;
      for (let i = trail.length - 1; open > 1; i--) {
        const e = trail[i];
        if (!s.delete(-e.literal)) continue;
        open--;
        for (const l of e.reason!) if (l !== e.literal && !s.has(l)) { s.add(l); if (entry(l).level === top) open++; }
      }
      const clause = [...s];
      let level = 0;
      for (const l of s) if (entry(l).level < top) level = Math.max(level, entry(l).level);
      return { clause, level };
    }
- exercise: stack-budget
  check: other-shapes
  text: |
    // Wrong: a run of two zero bytes is taken for padding. Shown by: a block with the bytes 1, 0, 0, 5 sums to 1.
    import { stackBuffer } from "racelab";
    interface Block { readonly left: Block | null; readonly right: Block | null; readonly size: number; read(buffer: number[]): number; }
    function treeChecksum(root: Block | null): number {
      const buffer = stackBuffer(64), todo: Block[] = root ? [root] : [];
      let sum = 0;
      while (todo.length > 0) {
        const b = todo.pop()!, n = b.read(buffer);
        for (let i = 0; i < n; i++) { if (i > 0 && buffer[i] === 0 && buffer[i - 1] === 0) break; sum += buffer[i]; }
        if (b.left) todo.push(b.left);
        if (b.right) todo.push(b.right);
      }
      return sum;
    }
- exercise: driver-table
  check: whole-board
  text: |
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
- exercise: event-flags
  check: two-tasks
  text: |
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
- exercise: assertion-levels
  check: many-slots
  text: |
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
- exercise: request-queue
  check: mixed
  text: |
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
- exercise: stack-budget
  check: other-shapes
  text: |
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
- exercise: unit-propagation
  check: larger
  text: |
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
- exercise: timed-locks
  check: ring
  text: |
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

// A send() that throws returns no promise, so the lock is never passed on.
// @caught-by throws deadlock
export class RequestQueue {
  private readonly waiters: (() => void)[] = [];
  private busy = false;

  constructor(private readonly send: (request: string) => Promise<string>) {}

  async enqueue(request: string): Promise<string> {
    if (this.busy) await new Promise<void>((resolve) => this.waiters.push(resolve));
    this.busy = true;
    const reply = this.send(request);
    try {
      return await reply;
    } finally {
      const next = this.waiters.shift();
      if (next) next();
      else this.busy = false;
    }
  }
}

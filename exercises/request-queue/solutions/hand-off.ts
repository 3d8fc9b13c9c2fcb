// A lock for async functions, which is handed straight to the oldest waiter.
export class RequestQueue {
  private readonly waiters: (() => void)[] = [];
  private busy = false;

  constructor(private readonly send: (request: string) => Promise<string>) {}

  async enqueue(request: string): Promise<string> {
    if (this.busy) await new Promise<void>((resolve) => this.waiters.push(resolve));
    this.busy = true;
    try {
      return await this.send(request);
    } finally {
      const next = this.waiters.shift();
      if (next) next();
      else this.busy = false;
    }
  }
}

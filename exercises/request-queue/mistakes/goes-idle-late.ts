// A call that comes after the loop has ended, and before the flag is cleared, is stranded.
// @caught-by follow-up deadlock
export class RequestQueue {
  private readonly waiting: {
    request: string;
    resolve: (reply: string) => void;
    reject: (error: unknown) => void;
  }[] = [];
  private active = false;

  constructor(private readonly send: (request: string) => Promise<string>) {}

  enqueue(request: string): Promise<string> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ request, resolve, reject });
      if (!this.active) void this.drain().then(() => (this.active = false));
    });
  }

  private async drain(): Promise<void> {
    this.active = true;
    for (let next = this.waiting.shift(); next; next = this.waiting.shift()) {
      try {
        next.resolve(await this.send(next.request));
      } catch (error) {
        next.reject(error);
      }
    }
  }
}

// A list of requests, and at most one loop that works through it.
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
      if (!this.active) void this.drain();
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
    this.active = false;
  }
}

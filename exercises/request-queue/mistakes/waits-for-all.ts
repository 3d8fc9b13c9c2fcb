// The first caller runs the whole queue before it returns.
// @caught-by prompt deadlock
export class RequestQueue {
  private tail: Promise<unknown> = Promise.resolve();

  constructor(private readonly send: (request: string) => Promise<string>) {}

  async enqueue(request: string): Promise<string> {
    const reply = this.tail.then(() => this.send(request));
    this.tail = reply.catch(() => undefined);
    await reply.catch(() => undefined);
    await this.tail;
    return reply;
  }
}

// Everybody who waits for the current request goes on when it ends.
// @caught-by in-order assertion
export class RequestQueue {
  private current: Promise<unknown> | undefined;

  constructor(private readonly send: (request: string) => Promise<string>) {}

  async enqueue(request: string): Promise<string> {
    if (this.current) await this.current;
    const reply = this.send(request);
    this.current = reply.catch(() => undefined);
    return reply;
  }
}

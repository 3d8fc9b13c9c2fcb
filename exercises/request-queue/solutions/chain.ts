// Each request hangs on the end of a chain of promises that never rejects.
export class RequestQueue {
  private tail: Promise<unknown> = Promise.resolve();

  constructor(private readonly send: (request: string) => Promise<string>) {}

  enqueue(request: string): Promise<string> {
    const reply = this.tail.then(() => this.send(request));
    this.tail = reply.catch(() => undefined);
    return reply;
  }
}

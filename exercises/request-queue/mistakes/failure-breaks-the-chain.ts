// After one rejection, every later then() is skipped.
// @slip
// @caught-by failures assertion
export class RequestQueue {
  private tail: Promise<unknown> = Promise.resolve();

  constructor(private readonly send: (request: string) => Promise<string>) {}

  enqueue(request: string): Promise<string> {
    const reply = this.tail.then(() => this.send(request));
    this.tail = reply;
    return reply;
  }
}

// finally() makes a second promise, which is rejected too, and which nobody handles.
// @slip
// @caught-by failures exception
export class RequestQueue {
  private tail: Promise<void> = Promise.resolve();

  constructor(private readonly send: (request: string) => Promise<string>) {}

  enqueue(request: string): Promise<string> {
    const reply = this.tail.then(() => this.send(request));
    this.tail = new Promise((resolve) => void reply.finally(resolve));
    return reply;
  }
}

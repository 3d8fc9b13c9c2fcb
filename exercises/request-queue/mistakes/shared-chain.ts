// All queues hang on one chain.
// @caught-by separate deadlock
let tail: Promise<unknown> = Promise.resolve();

export class RequestQueue {
  constructor(private readonly send: (request: string) => Promise<string>) {}

  enqueue(request: string): Promise<string> {
    const reply = tail.then(() => this.send(request));
    tail = reply.catch(() => undefined);
    return reply;
  }
}

// There is no queue.
// @junk
// @caught-by in-order assertion
export class RequestQueue {
  constructor(private readonly send: (request: string) => Promise<string>) {}

  enqueue(request: string): Promise<string> {
    return this.send(request);
  }
}

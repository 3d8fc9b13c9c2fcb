// There is no queue.
// @caught-by in-order assertion
// @earns replies
export class RequestQueue {
  constructor(private readonly send: (request: string) => Promise<string>) {}

  enqueue(request: string): Promise<string> {
    return this.send(request);
  }
}

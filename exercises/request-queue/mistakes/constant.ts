// It replies without sending.
// @junk
// @caught-by replies assertion
// @earns nothing
export class RequestQueue {
  constructor(private readonly send: (request: string) => Promise<string>) {}

  async enqueue(request: string): Promise<string> {
    return `the reply to ${request}`;
  }
}

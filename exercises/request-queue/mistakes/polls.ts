// It looks every few milliseconds whether its turn has come.
// @slip
// @caught-by prompt busy-wait
export class RequestQueue {
  private drawn = 0;
  private serving = 0;

  constructor(private readonly send: (request: string) => Promise<string>) {}

  async enqueue(request: string): Promise<string> {
    const ticket = this.drawn++;
    while (ticket !== this.serving) await new Promise((resolve) => setTimeout(resolve, 5));
    try {
      return await this.send(request);
    } finally {
      this.serving++;
    }
  }
}

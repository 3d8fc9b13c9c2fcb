// One consumer reads an async generator with for-await, and sleeps on a promise when there is nothing to do.
type Item = { request: string; resolve: (reply: string) => void; reject: (error: unknown) => void };
export class RequestQueue {
  private items: Item[] = [];
  private wake: () => void = () => {};
  constructor(private readonly send: (request: string) => Promise<string>) {
    void this.pump();
  }
  private async *mailbox(): AsyncGenerator<Item> {
    for (;;) {
      while (this.items.length) yield this.items.shift()!;
      await new Promise<void>((resolve) => (this.wake = resolve));
    }
  }
  private async pump(): Promise<void> {
    for await (const { request, resolve, reject } of this.mailbox()) {
      try {
        resolve(await this.send(request));
      } catch (error) {
        reject(error);
      }
    }
  }
  enqueue(request: string): Promise<string> {
    return new Promise((resolve, reject) => {
      this.items.push({ request, resolve, reject });
      this.wake();
    });
  }
}

// Hands over its mask at once, whatever was raised.
// @junk
// @caught-by wakes assertion
export class EventTask {
  onInterrupt(): void {}

  serve(mask: number, handle: (bits: number) => void): void {
    handle(mask);
  }
}

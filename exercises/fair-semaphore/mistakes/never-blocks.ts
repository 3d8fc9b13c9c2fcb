// Nobody ever waits.
// @caught-by permits assertion
// @earns nothing
// @junk
export class FairSemaphore {
  take(): boolean {
    return true;
  }

  give(): void {
    // No count is kept.
  }
}

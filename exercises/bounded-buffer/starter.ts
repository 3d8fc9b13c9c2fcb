import { Condition, Mutex, Semaphore } from "racelab";

class BoundedBuffer<T> {
  constructor(capacity: number) {
    // Start empty, with room for `capacity` items.
  }

  put(item: T): void {
    // Add `item`. If the buffer is full, sleep until it is not.
  }

  take(): T {
    // Remove and return the oldest item. If there is none, sleep until there is.
    throw new Error("take() is not written yet");
  }
}

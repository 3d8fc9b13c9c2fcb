import { Mutex, Semaphore } from "racelab";

class Printer {
  reserve(): void {
    // Sleep until this thread has the printer to itself.
  }

  release(): void {
    // Give the printer up.
  }

  waitForPaper(): void {
    // Sleep until paper has been loaded.
  }

  paperLoaded(): void {
    // Another thread calls this when it has filled the tray.
  }
}

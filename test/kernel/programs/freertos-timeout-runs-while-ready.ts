// expect: passed
// xTaskCheckForTimeOut() counts from the start of the call, also while the task awaits a CPU.
import {
  assert,
  busyWait,
  configure,
  FreeRtosBinarySemaphore,
  sleep,
  spawn,
  uptime,
} from "racelab";

const token = new FreeRtosBinarySemaphore();

export function main(): void {
  configure({ scheduling: "priority" });
  const waiter = spawn(
    () => {
      assert(!token.take(10));
      assert(uptime() <= 23, "it waited again, after its timeout had passed");
    },
    { priority: 5 },
  );
  sleep(1);
  token.give();
  token.take();
  busyWait(20);
  waiter.join();
}

import type { Offer } from "./client";
import type { Menu, Seat } from "./menu";

/** How many clients have up to `threads` threads of up to `calls` calls, up to the order of like threads. */
export function countClients(menu: Menu, offer: Offer, threads: number, calls: number): number {
  const scripts = (seat: Seat, left: number): number =>
    left === 0
      ? 0
      : menu.offeredTo(seat, offer).reduce(
          (sum, call) =>
            sum +
            1 +
            scripts(
              menu.after(call, () => undefined),
              left - 1,
            ),
          0,
        );
  // By number of threads.
  let clients = Array.from({ length: threads + 1 }, (_, size): number => (size === 0 ? 1 : 0));
  for (const seat of menu.freshSeats(offer.operations)) {
    if (seat.role.runsAs === "main") continue;
    const kinds = scripts(seat, calls);
    const most = seat.role.count === undefined ? threads : 1;
    const before = clients;
    clients = before.map((_, size) => {
      let [sum, multisets] = [0, 1];
      for (let own = 0; own <= Math.min(size, most); own++) {
        sum += multisets * before[size - own];
        multisets = (multisets * (kinds + own)) / (own + 1);
      }
      return sum;
    });
  }
  return Math.round(clients.reduce((sum, some) => sum + some)) - 1;
}

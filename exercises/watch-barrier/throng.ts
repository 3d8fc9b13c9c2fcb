// Many clients in one program. Where they share a condition, each round of watches multiplies the
// next. So the server delivers watches late, and only a few rounds of them.
import { settle, spawn } from "racelab";
import { type JoinBarrier, Server } from "./server";

function enter(server: Server): void {
  spawn(() => server.runClient(), { name: "client" });
  settle();
}

/** No watch runs until all of `joins` is done. */
function round(servers: Server[], joins: () => void): void {
  for (const server of servers) server.holdWatches();
  joins();
  for (const server of servers) server.releaseWatches();
  settle();
  for (const server of servers) {
    server.atRest();
    if (server.isFull()) server.assertAllReturned();
  }
}

/** All wait in one group, for one more member. */
export function together(joinBarrier: JoinBarrier, clients: number): void {
  const server = new Server(joinBarrier, clients + 1, false, clients);
  round([server], () => {
    for (let count = 0; count < clients; count++) enter(server);
  });
  round([server], () => server.joinRemotely());
}

/** Each waits in a group of its own. The last group fills, then the first, and then the others. */
export function apart(joinBarrier: JoinBarrier, clients: number): void {
  const servers = Array.from({ length: clients }, () => new Server(joinBarrier, 2, false, clients));
  round(servers, () => servers.forEach(enter));
  round(servers, () => servers[clients - 1].joinRemotely());
  round(servers, () => servers[0].joinRemotely());
  round(servers, () => servers.forEach((server) => server.joinRemotely()));
}

/** One client sees every other member join. */
export function alone(joinBarrier: JoinBarrier, parties: number): void {
  const server = new Server(joinBarrier, parties, false);
  enter(server);
  server.fill();
  server.assertAllReturned();
}

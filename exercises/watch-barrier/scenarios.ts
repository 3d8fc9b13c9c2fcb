import { choose, settle } from "racelab";
import { type JoinBarrier, Server } from "./server";

/** The clients of a group. One `here` runs the answer, and a `remote` one only joins. */
export type Cast = ("here" | "remote")[];

/** Each client comes only when all is quiet. */
export function oneByOne(joinBarrier: JoinBarrier, ...casts: Cast[]): void {
  play(joinBarrier, casts, true);
}

/** Clients come at any moment. */
export function together(joinBarrier: JoinBarrier, ...casts: Cast[]): void {
  play(joinBarrier, casts, false);
}

function play(joinBarrier: JoinBarrier, casts: Cast[], calm: boolean): void {
  const cast = casts[casts.length > 1 ? choose(casts.length) : 0];
  const server = new Server(joinBarrier, cast.length);
  let started = 0;
  for (const place of cast) {
    if (calm) settle();
    if (place === "here") server.startClient("ABCDEF"[started++]);
    else server.join();
  }
  server.close();
}

// The seeded picks of a random client. Each is a function of the seed and of where it is made.
import { seededRandom } from "../random";
import type { Offer } from "./client";
import type { Menu, Seat, SeatedCall } from "./menu";
import { pick } from "./values";

/**
 * One legal call from one of the seats. For a stretch of calls one operation is favoured, and some
 * are left out for a whole client (swarm testing: Groce and others, 2012), or a queue would never fill.
 */
export function drawCall(
  menu: Menu,
  offer: Offer,
  seats: Seat[],
  caller: number,
  position: number,
): SeatedCall | undefined {
  const seed = (offer.drawn?.seed ?? 0) * 64 + caller;
  const randomAt = (...place: number[]): (() => number) =>
    seededRandom(place.reduce((all, n) => Math.imul(all ^ (all >>> 15), 0x2c1b3c6d) + n, seed));
  const ofClient = randomAt(0);
  const weights = offer.operations.map(() => (ofClient() < 0.15 ? 0 : ofClient() + 0.2));
  const stretch = 1 << Math.floor(ofClient() * 6);
  const weighted = (random: () => number): string => {
    let left = random() * weights.reduce((sum, weight) => sum + weight);
    return offer.operations.find((_, at) => (left -= weights[at]) < 0) ?? offer.operations[0];
  };
  const favourite = weighted(randomAt(1, Math.floor(position / stretch)));
  const random = randomAt(2, position);
  const name = random() < 0.6 ? favourite : weighted(random);
  // Equal values in a row are a case of their own.
  const values = random() < 0.3 ? randomAt(3, Math.floor(position / stretch)) : random;
  const able = seats.filter(({ roleName }) => roleName === menu.roleNameOf(name));
  const first = pick(able.length > 0 ? able : seats, random);
  for (const seat of first ? [first, ...seats] : []) {
    const [call] = menu.draw(seat, offer, values, () => name);
    if (call) return call;
  }
  return undefined;
}

// Who can take the next order.
import type { Call } from "./client";
import type { Menu, Seat, SeatedCall } from "./menu";
import { type Actor, NONE, type Stage } from "./stage";

/** Well below the kernel's limit on threads, which the answer and the rules have to share. */
const MOST_ACTORS = 200;

/** A seat that can take an order: that of an idle actor, or a new one's. */
export interface Vacancy {
  seat: Seat;
  actor?: Actor;
}

/** The idle actors, those that hold something first; then the seats in which a new one can start. */
export function vacanciesOf(menu: Menu, stage: Stage, actors: Actor[]): Vacancy[] {
  const cast = actors.map((actor) => ({ actor, seat: menu.seats[actor.seat] }));
  const mains = stage.mainSeats.items.map((id) => ({ seat: menu.seats[id] }));
  const idle = cast.filter(({ actor }) => actor.waiters.items.length > 0);
  const taken = [...mains, ...cast.filter(({ seat }) => seat.role.count !== undefined)];
  const fresh = menu.everyFreshSeat.filter(
    ({ roleName, object, me, role }) =>
      (role.runsAs || role.count !== undefined || cast.length < MOST_ACTORS) &&
      !taken.some(
        ({ seat }) => seat.roleName === roleName && seat.object === object && seat.me === me,
      ),
  );
  const byKey = ({ seat: a }: Vacancy, { seat: b }: Vacancy): number =>
    Number(a.isFresh) - Number(b.isFresh) || Number(a.key > b.key) - Number(a.key < b.key);
  return [...[...idle, ...mains].sort(byKey), ...fresh.map((seat) => ({ seat }))];
}

/** Whether fewer than `crowd` threads are asleep in calls like this one, or hold what it takes. */
export function hasRoomFor(
  menu: Menu,
  seated: SeatedCall,
  actors: Actor[],
  crowd: number,
): boolean {
  if (!seated.seat.isFresh || actors.length < crowd || seated.seat.role.count !== undefined)
    return true;
  const held = menu.after(seated, () => undefined);
  const alike = actors.filter(({ call, seat }) =>
    call === NONE
      ? !held.isFresh && seat === held.id
      : menu.calls[call].operation === seated.operation,
  );
  return alike.length < crowd;
}

export function vacancyFor(menu: Menu, vacancies: Vacancy[], call: Call): Vacancy | undefined {
  return vacancies.find(({ seat }) => (seat.isFresh || !call.newcomer) && menu.from(seat, call));
}

/** It stands for one thread, and not for any number of new ones. */
export function isSingle({ seat: { role }, actor }: Vacancy): boolean {
  return actor !== undefined || role.count !== undefined || role.runsAs === "main";
}

/** Every choice of up to `most` callers, the smallest first, and no two that differ only in order. */
export function casts(vacancies: Vacancy[], most: number): Vacancy[][] {
  const found = new Map<string, number[]>([["", []]]);
  for (const cast of found.values()) {
    if (cast.length === most) break;
    const last = cast.at(-1);
    const from = last === undefined ? 0 : last + Number(isSingle(vacancies[last]));
    for (let at = from; at < vacancies.length; at++) {
      const key = [...cast, at].map((each) => vacancies[each].seat.id).join();
      if (!found.has(key)) found.set(key, [...cast, at]);
    }
  }
  return [...found.values()].slice(1).map((cast) => cast.map((at) => vacancies[at]));
}

import { choose } from "racelab";
import { type LoopClass, Referee, type Timer } from "./referee";

/** Enough for any changed timer to fire twice. */
const TICKS_AFTER_A_CHANGE = 3;

/** Timers are started before the first tick, and left alone. */
export function plain(Loop: LoopClass, ticks: number): void {
  const referee = new Referee(Loop);
  referee.start(referee.create(), 2, 0);
  referee.start(referee.create(), 2, 1);
  referee.create();
  referee.start(referee.create(), 1, 3);
  referee.tick(ticks);
}

/** One timer is changed, another is made, and the first is changed again. */
export function betweenTicks(Loop: LoopClass): void {
  const referee = new Referee(Loop);
  referee.start(referee.create(), 1, 2);
  const timer = referee.create();
  referee.start(timer, 2, choose(2));
  referee.tick();
  change(referee, timer);
  referee.start(referee.create(), 2, 1);
  referee.tick();
  change(referee, timer);
  referee.tick(TICKS_AFTER_A_CHANGE);
}

/** Two timers are due at tick 1, and a third at tick 2. One callback of tick 1 makes changes. */
export function inCallbacks(
  Loop: LoopClass,
  { targets, changes }: { targets: "own" | "others"; changes: number },
): void {
  const referee = new Referee(Loop);
  const [once, periodic, later] = [referee.create(), referee.create(), referee.create()];
  referee.start(once, 1, 0);
  referee.start(periodic, 1, 1);
  referee.start(later, 2, 2);
  // By turn and not by name, because an answer may fire the two in either order.
  let turnsToWait = choose(2);
  referee.onFire = (own) => {
    if (turnsToWait-- > 0) return;
    referee.onFire = undefined;
    const others = referee.timers.filter((timer) => timer !== own);
    for (let i = 0; i < changes; i++) {
      const target = targets === "own" ? own : others[choose(others.length + 1)];
      if (target) change(referee, target);
      else referee.start(referee.create(), 1, 0);
    }
  };
  referee.tick(1 + TICKS_AFTER_A_CHANGE);
}

function change(referee: Referee, timer: Timer): void {
  const how = choose(4);
  if (how === 0) referee.stop(timer);
  else if (how === 1) referee.delete(timer);
  else if (how === 2) referee.start(timer, 1, 0);
  else referee.start(timer, 2, 1);
}

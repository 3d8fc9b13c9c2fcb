import { spawn } from "racelab";
import type { Given, Operation, Rules } from "racelab/checks";

const MOST_OVERTAKES = 20;

interface Room {
  readers: number;
  writing: boolean;
  /** The readers that came after a writer was seen waiting for readers, and got in. Else null. */
  overtakes: number | null;
}

function hasWriter(pending: Given[]): boolean {
  return pending.some(({ operation }) => operation === "writeLock");
}

/** A thread remembers which way it holds the lock, and never locks it twice. */
function lock(held: string, model: Operation<unknown, Room>["model"]): Operation<unknown, Room> {
  return { legal: ({ mine }) => mine === 0, after: () => held, at: "return", model };
}

function unlock(held: string, left: (room: Room) => Room): Operation<unknown, Room> {
  return {
    legal: ({ mine }) => mine === held,
    after: () => 0,
    at: "call",
    model: (room) => ({ state: left(room) }),
  };
}

export const rules: Rules<unknown, Room> = {
  name: "lock",
  initial: () => ({ readers: 0, writing: false, overtakes: null }),
  rested(room, pending) {
    if (room.writing || room.overtakes !== null || !hasWriter(pending)) return room;
    const cameEarlier = pending.filter(({ operation }) => operation === "readLock").length;
    return { ...room, overtakes: 0 - cameEarlier };
  },
  operations: {
    readLock: lock("reading", (room, { pending }) => {
      if (room.writing)
        return { wrong: ["assertion", "readLock() returns while a writer is inside."] };
      const overtakes = room.overtakes === null ? null : room.overtakes + 1;
      if ((overtakes ?? 0) > MOST_OVERTAKES)
        return {
          wrong: ["starvation", `${overtakes} readers have got in while one writer waits.`],
        };
      const state = { ...room, readers: room.readers + 1, overtakes };
      return { state, optional: hasWriter(pending) };
    }),
    readUnlock: unlock("reading", (room) => ({ ...room, readers: room.readers - 1 })),
    writeLock: lock("writing", ({ readers, writing }) => {
      if (readers === 0 && !writing) return { state: { readers, writing: true, overtakes: null } };
      const who = writing ? "another writer" : "a reader";
      return { wrong: ["assertion", `writeLock() returns while ${who} is inside.`] };
    }),
    writeUnlock: unlock("writing", (room) => ({ ...room, writing: false })),
  },
};

/** More readers than the kernel has threads for. A reader that never leaves needs no thread to stay. */
export const crowded: Rules<unknown, Room> = {
  ...rules,
  operations: {
    ...rules.operations,
    readForGood: {
      ...rules.operations.readLock,
      after: undefined,
      run: (lock) => spawn(() => (lock as { readLock(): void }).readLock()).join(),
      code: (name) => `spawn(() => ${name}.readLock()).join()`,
    },
  },
};

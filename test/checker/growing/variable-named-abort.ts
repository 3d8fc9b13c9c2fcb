// expect: passed
// A variable that is called `abort` ends no thread, and so costs no states.
const m = new Mutex();
let total = 0;
const log = [0, 0, 0, 0, 0];
const abort = false;
function worker(me: number) {
  for (let r = 0; r < 2; r++) {
    for (let k = 0; k < 3; k++) log[me]++;
    m.lock();
    if (!abort) assert(++total <= 8);
    m.unlock();
  }
}
export function main() {
  for (let i = 0; i < 4; i++) spawn(() => worker(i));
}

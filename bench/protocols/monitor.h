/* A monitor with first-in first-out conditions, as in semaphore.pml, for THREADS threads. */
bool held, parked[THREADS];

inline lock()   { atomic { !held -> held = true } }
inline unlock() { held = false }
inline wait(waiters) {
  atomic { waiters!_pid; parked[_pid] = true; held = false }
  atomic { !parked[_pid] && !held -> held = true }
}
inline signal(waiters) {
  atomic { if :: nempty(waiters) -> waiters?x; parked[x] = false; x = 0 :: empty(waiters) fi }
}
inline broadcast(waiters) {
  d_step { do :: nempty(waiters) -> waiters?x; parked[x] = false :: empty(waiters) -> break od; x = 0 }
}

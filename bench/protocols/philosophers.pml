/* The same as philosophers.ts. */
bool held[N], eating[N];
#define LOWER  (_pid == N - 1 -> 0 : _pid)
#define HIGHER (_pid == N - 1 -> _pid : _pid + 1)

active [N] proctype philosopher() {
  byte round;
  do
  :: round < R ->
     atomic { !held[LOWER] -> held[LOWER] = true }
     atomic { !held[HIGHER] -> held[HIGHER] = true }
     eating[_pid] = true;
     assert(!eating[(_pid + 1) % N]);
     eating[_pid] = false;
     held[HIGHER] = false;
     d_step { held[LOWER] = false; round++ }
  :: else -> break
  od
}

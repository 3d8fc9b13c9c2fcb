/* The same as readers-writers.ts. */
#define THREADS (N + 2)
#include "monitor.h"
byte readers, waitingWriters, inside;
bool writing;
chan changed = [THREADS] of { byte };

active [N] proctype reader() {
  byte round, x;
  do
  :: round < R ->
     lock();
     do :: writing || waitingWriters > 0 -> wait(changed) :: else -> break od;
     readers++;
     d_step { unlock(); assert(inside < 100); inside++ }
     inside--;
     lock();
     readers--;
     if :: readers == 0 -> broadcast(changed) :: else fi;
     d_step { unlock(); round++ }
  :: else -> break
  od
}

active [2] proctype writer() {
  byte round, x;
  do
  :: round < R ->
     lock();
     waitingWriters++;
     do :: writing || readers > 0 -> wait(changed) :: else -> break od;
     waitingWriters--;
     writing = true;
     d_step { unlock(); assert(inside == 0); inside = inside + 100 }
     inside = inside - 100;
     lock();
     writing = false;
     broadcast(changed);
     d_step { unlock(); round++ }
  :: else -> break
  od
}

/* The same as buffer.ts. */
#define THREADS (2 * N)
#define CAPACITY 2
#include "monitor.h"
byte items[CAPACITY], head, count;
chan notFull = [N] of { byte };
chan notEmpty = [N] of { byte };

active [N] proctype producer() {
  byte round, x;
  do
  :: round < R ->
     lock();
     do :: count == CAPACITY -> wait(notFull) :: else -> break od;
     items[(head + count) % CAPACITY] = round + 1;
     count++;
     signal(notEmpty);
     d_step { unlock(); round++ }
  :: else -> break
  od
}

active [N] proctype consumer() {
  byte round, x;
  do
  :: round < R ->
     lock();
     do :: count == 0 -> wait(notEmpty) :: else -> break od;
     assert(items[head] != 0);
     items[head] = 0;
     head = (head + 1) % CAPACITY;
     count--;
     signal(notFull);
     d_step { unlock(); round++ }
  :: else -> break
  od
}

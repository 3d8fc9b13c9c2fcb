/* The same as filter.ts: one shared read or write in each statement. */
byte level[N], victim[N], inside;

active [N] proctype worker() {
  byte round, at, other;
  do
  :: round < R ->
     at = 1;
     do
     :: at < N ->
        level[_pid] = at;
        victim[at] = _pid;
        do
        :: other < N ->
           if
           :: other != _pid && level[other] >= at ->
              if :: victim[at] == _pid :: else -> other++ fi
           :: else -> other++
           fi
        :: else -> other = 0; break
        od;
        at++
     :: else -> at = 0; break
     od;
     atomic { assert(inside == 0); inside++ }
     inside--;
     d_step { level[_pid] = 0; round++ }
  :: else -> break
  od
}

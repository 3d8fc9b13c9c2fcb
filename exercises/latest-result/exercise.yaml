formatVersion: 1
title: Show only the latest result
entry: SearchBox
mayUse: [Mutex, Atomic]
minutes: 20
options: { forbidSpinning: true }

hints:
  - A request makes two hops, to the pool for the search, and back to the UI thread to be shown. Write those first.
  - Give each request something that tells it from every other, even from one with the same query. On which thread can no new request come between your test and `show`?
  - Count the requests in a field, and keep this request's number in a local variable. Compare the two in the job that runs on the UI thread, just before `show`.

checks:
  - id: shows
    name: It searches on the pool, and shows on the UI thread
    points: 2
    scenario: scenarios.ts#patient
    args: [[c, ca]]
    hint: search() belongs in a job of the pool, and show() in a job of the UI thread. A request that nothing follows must be answered.

  - id: latest
    name: An outdated result is never shown
    points: 4
    requires: [shows]
    scenario: scenarios.ts#typing
    args: [[c, ca]]
    hint: Find the last moment at which your code made sure that the result was wanted. On which thread was that, and what happened before show()?

  - id: repeated
    name: A repeated query is a new request
    points: 2
    requires: [shows]
    scenario: scenarios.ts#typing
    args: [[c, c]]
    hint: Two requests can have the same query. Only the second may be answered once it has been made.

  - id: overtakes
    name: A slow search does not hold up a later one
    points: 2
    requires: [shows]
    scenario: scenarios.ts#slowSearch
    hint: The later search must start, and be shown, while the earlier one is still running.

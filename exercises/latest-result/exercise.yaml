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
    points: 3
    clients:
      - { scripts: [[type]], values: { search: [quick], workers: [200, 1] } }
    options: { forbidSpinning: false, maxStates: 20000 }
    hint: search() belongs in a job of the pool, and show() in a job of the UI thread. A request that nothing follows must be answered.

  - id: latest
    name: An outdated result is never shown
    points: 3
    requires: [shows]
    clients:
      - { scripts: [[type, type]], values: { search: [quick] } }
    hint: Find the last moment at which your code made sure that the result was wanted. On which thread was that, and what happened before show()?

  - id: repeated
    name: Every request counts, even with the same query or an empty one
    points: 2
    requires: [shows]
    clients:
      - { scripts: [[type, type]], values: { query: [c], search: [quick] } }
      - { inTurn: 2, operations: [type], values: { query: [c, ""], search: [quick] } }
    hint: Two requests can have the same query, and any string is a query. Only the second may be answered once it has been made.

  - id: overtakes
    name: A slow search does not hold up a later one
    points: 2
    requires: [shows]
    clients:
      - { inTurn: 2, operations: [type], values: { search: [quick, slow] } }
    hint: The later search must start, and be shown, while the earlier one is still running. The earlier result is then out of date.

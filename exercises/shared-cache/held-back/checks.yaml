formatVersion: 1
checks:
  - id: again
    name: Callers come straight back after failures
    points: 2
    requires: [shares]
    scenario: ../scenarios.ts#callers
    args:
      - { threads: [[a, a], [a, a]], failures: 2 }
      - { threads: [[a], [a], [a]], failures: 2 }
    hint: A caller can learn of a failure, and ask again, before the thread that failed has tidied up.

  - id: nested
    name: compute() may ask for another key
    points: 1
    requires: [shares]
    scenario: scenarios.ts#nested
    hint: The inner get() may have to wait for another thread, which must be able to finish.

  - id: keys
    name: Any string is a key, and each cache has its own
    points: 1
    requires: [remembers]
    scenario: scenarios.ts#oddKeys
    hint: A plain object already has keys such as "constructor", and a variable outside the class is shared by all caches.

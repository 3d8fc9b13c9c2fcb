# These run only in grading. Students never get this folder.
formatVersion: 1
checks:
  - id: stays-shut
    name: A shut gate holds against a spurious wake-up
    points: 1
    requires: [one-runner]
    clients:
      - { inTurn: 4 }
    options: { spuriousWakeups: 1 }
    hint: What does a thread know for certain when wait() returns?

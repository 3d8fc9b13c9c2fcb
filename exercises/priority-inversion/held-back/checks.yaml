formatVersion: 1
checks:
  - id: any-samples
    name: Any samples get through, however many or few an upload finds
    points: 1
    requires: [bus]
    clients:
      - {
          inTurn: 5,
          operations: [record, upload],
          values: { stored: [0], deadlines: [false], recordAt: [0], sample: [1, 2] },
        }
      - {
          inTurn: 3,
          awkward: true,
          operations: [record, upload],
          values: { stored: [0], uploads: [0], deadlines: [false], recordAt: [0] },
        }
      - {
          long: 130,
          operations: [record, upload],
          values: { stored: [0], deadlines: [false], recordAt: [0], sample: [1, 2, 3] },
        }
    hint: An upload may find nothing, or hundreds of samples. A sample may be any number, and equal to the one before.

  - id: every-phase
    name: The deadlines hold whenever the threads wake, however much has gone before
    points: 1
    requires: [any-samples]
    clients:
      - { threads: 4, values: { recordAt: [0, 1, 4, 8], filmAt: [1, 3, 8], ringAt: [1, 5, 9] } }
      - {
          threads: 3,
          calls: 2,
          operations: [record, upload, film],
          values: { recordAt: [0, 3, 35], filmAt: [5, 40] },
        }
      - { random: 40, inTurn: 4, threads: 4, calls: 4, values: { stored: [1, 0] } }
      - { random: 3, threads: 4, calls: 2, values: { recordAt: [1, 8] } }
      - {
          threads: 3,
          awkward: true,
          values: { recordAt: [1], sample: [2], filmAt: [2, 8], ringAt: [1, 8] },
        }
    options: { maxSteps: 10000000 }
    hint: The control thread comes back, and can find the uploader at any point of its work.

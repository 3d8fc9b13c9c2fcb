formatVersion: 1
checks:
  - id: longer
    name: Any number of frames come at any moment, whatever is in them
    points: 2
    requires: [coalesces]
    clients:
      - { scripts: [[offer, offer, offer, offer]], values: { slow: [false], workers: [200, 1, 2] } }
      - {
          inTurn: 3,
          operations: [offer],
          values: { frame: [empty, array, function], workers: [200] },
        }
      - { inTurn: 1, operations: [burst], awkward: true, values: { workers: [200], streak: [0] } }
      - { long: 300, operations: [offer, finish], values: { slow: [true], workers: [200] } }
      - {
          random: 20,
          inTurn: 40,
          threads: 2,
          calls: 12,
          operations: [offer, finish],
          awkward: true,
          values: { streak: [0] },
        }
      - { inTurn: 4, objects: 2, operations: [offer], values: { slow: [true], workers: [200] } }
      - { random: 1, inTurn: 1, operations: [burst], values: { frames: [65536], workers: [200] } }
      - { random: 1, inTurn: 1, operations: [burst], values: { workers: [200] } }
      - {
          scripts: [[offer, offer], [finish]],
          awkward: true,
          values: { slow: [false], frame: [numbered], frames: [2], workers: [2] },
        }
      - {
          warmUp: 6,
          threads: 1,
          calls: 2,
          operations: [offer],
          values: { slow: [true], workers: [2] },
        }
    options: { maxSteps: 20000000 }
    hint: The coalescer can stay busy for long, and can go idle and start again many times. Two frames can look alike.

  - id: separate
    name: Two coalescers have nothing in common
    points: 1
    requires: [processes]
    clients:
      - { scripts: [[offer], [offer]], objects: 2, values: { slow: [true], workers: [200] } }
      - { inTurn: 2, objects: 2, operations: [offer], values: { slow: [false], workers: [200] } }
    hint: A frame of one camera must neither replace nor wait for a frame of another.

formatVersion: 1
checks:
  - id: longer
    name: Four frames come at any moment
    points: 2
    requires: [coalesces]
    scenario: ../scenarios.ts#fastCamera
    args: [4]
    hint: The coalescer can go idle and start again more than once.

  - id: separate
    name: Two coalescers have nothing in common
    points: 1
    requires: [coalesces]
    scenario: scenarios.ts#twoCameras
    hint: A frame of one camera must neither replace nor wait for a frame of another.

formatVersion: 1
checks:
  - id: every-phase
    name: The deadlines hold whenever the threads wake
    points: 2
    requires: [bus]
    scenario: ../scenarios.ts#mission
    args: [{ control: [1, 3, 4, 6], camera: [1, 3, 5], alarm: [3], deadline: 10, samples: 2 }]
    hint: The control thread comes back, and can find the uploader at any point of its work.

# Try: racelab grade examples/class --assignment examples/assignment.yaml --out out/lab-1
formatVersion: 1
title: Lab 1
exercises:
  - monitor-semaphore
  - isr-counter

formatVersion: 1
survivors:
  - solution: masks-interrupts.ts
    mutants:
      - "startDrivers: swap `ready.add(driver)` and `connectIrq(driver.irq, poll)`"
      - "startDrivers: swap `connectIrq(driver.irq, poll)` and `enableIrq(driver.irq)`"
    why: Interrupts are masked until all three steps are done.
  - solution: raises-again.ts
    mutants:
      - "handler: swap `earlier?.()` and `driver.isr()`"
    why: The drivers of a line may be called in any order.
  - solution: raises-again.ts
    mutants:
      - "attach: swap `handlers.set(line, handler)` and `connectIrq(line, handler)`"
    why: No handler reads the map.
  - solution: raises-again.ts
    mutants:
      - "attach: swap `enableIrq(line)` and `if (earlier) raiseIrq(line)`"
    why: The line has been enabled already, for the earlier driver.

import { expectHalt, FatalReason, setFatalErrorHandler, type FatalError } from "racelab";
import { fail, label, pause } from "racelab/checks";

export type PolicyClass = new (board: Board, limit: number) => { handle(error: FatalError): void };

const { KERNEL_OOPS, KERNEL_PANIC } = FatalReason;

class Board {
  /** The reasons of the errors that have come since all was at rest, and those that were logged. */
  raised: number[] = [];
  logged: number[] = [];
  isStopped = false;

  log(reason: number): void {
    if (countOf(reason, this.logged) >= countOf(reason, this.raised)) {
      const what = this.raised.includes(reason) ? "twice" : "although no error has that reason";
      fail("assertion", `log(${shown(reason)}) was called ${what}.`);
    }
    this.logged = [...this.logged, reason].sort((a, b) => a - b);
  }

  stopMotors(): void {
    pause();
    this.isStopped = true;
  }
}

function countOf(reason: number, reasons: number[]): number {
  return reasons.filter((each) => each === reason).length;
}

function shown(reason: unknown): string {
  return typeof reason === "number" || reason === undefined ? String(reason) : `a ${typeof reason}`;
}

function isWorkers({ thread, essential }: FatalError): boolean {
  return thread !== undefined && !essential;
}

/** Installs a policy, and judges what it makes of each error. */
export class Robot {
  private readonly board = label(new Board(), "board");
  private oopses = 0;
  private survived = 0;
  private survivedAtRest = 0;
  /** The errors for which the system may halt, by reason and in words. */
  private readonly grave: [reason: number, what: string][] = [];

  constructor(
    Policy: PolicyClass,
    private readonly limit: number,
  ) {
    const policy = label(new Policy(this.board, limit), "policy");
    expectHalt((reason) => this.halted(reason));
    setFatalErrorHandler((error) => {
      const [reason, inWorker] = [error.reason, isWorkers(error)];
      this.arrived(error);
      policy.handle(error);
      // After any other error the kernel halts by itself.
      if (inWorker && reason !== KERNEL_PANIC) this.wentOn(reason);
    });
  }

  atRest(): void {
    const { board } = this;
    if (board.isStopped)
      fail("assertion", "The motors were stopped after an oops that was survived.");
    if (board.logged.length < board.raised.length)
      fail("assertion", "An oops was survived, but it was not logged.");
    this.survivedAtRest = this.survived;
    board.raised = [];
    board.logged = [];
  }

  private arrived(error: FatalError): void {
    const { reason, thread } = error;
    this.board.raised = [...this.board.raised, reason].sort((a, b) => a - b);
    if (isWorkers(error) && reason === KERNEL_OOPS) {
      if (this.oopses++ === this.limit)
        this.grave.push([reason, `oops number ${this.oopses}, with a limit of ${this.limit}`]);
      return;
    }
    const where = isWorkers(error) ? "a worker" : thread ? "the main thread" : "a handler";
    this.grave.push([reason, `an error with the reason ${reason} in ${where}`]);
  }

  private wentOn(reason: number): void {
    if (reason === KERNEL_OOPS && ++this.survived <= this.limit) return;
    const what =
      reason === KERNEL_OOPS
        ? `oops number ${this.survived}, with a limit of ${this.limit}`
        : `an error with the reason ${reason} in a worker`;
    fail("assertion", `After ${what}, the system went on. It should have halted.`);
  }

  /** A halt may cut another CPU's handler short, so only the halting error must be in the log. */
  private halted(given: number): void {
    const [reason, what] = this.grave.find(([each]) => each === given) ?? this.grave[0] ?? [];
    if (what === undefined) {
      fail(
        "assertion",
        `After oops number ${this.oopses}, with a limit of ${this.limit}, the system halted with the reason ${given}. It should have gone on.`,
      );
    }
    const halt = `After ${what}, the system halted`;
    if (given !== reason)
      fail("assertion", `${halt} with the reason ${given}. It should be the error's own.`);
    if (!this.board.isStopped) fail("assertion", `${halt} with the motors running.`);
    const ofSurvivors = given === KERNEL_OOPS ? this.survived - this.survivedAtRest : 0;
    if (countOf(given, this.board.logged) <= ofSurvivors)
      fail("assertion", `${halt}, and the error is not in the log.`);
  }
}

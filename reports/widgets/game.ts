import type { Board, BoardMove, BoardPosition } from "../../checker/play/board";
import type { ViolationKind } from "../../checker/verdict";
import { markup, phraseMarkup, symbol, type Markup } from "../html/markup";
import type { Listing } from "../view/listing";
import { variablesAfter, viewMoment, type Variables } from "../view/moment";
import { prose } from "../view/phrase";
import { labelOf } from "../view/verdict";
import type { Frame } from "./client";
import { momentMarkup, paneMarkup, tagsOf, threadTag, widgetAttributes } from "./parts";

/** What makes a game an exercise. */
export interface Task {
  /** The name that the schedule is handed in under. */
  entry: string;
  kind?: ViolationKind;
}

export function gameMarkup(board: Board, listing: Listing, task: Task | undefined): Markup {
  const lead = task ? "Copy this line into your answer cell" : "Your schedule so far";
  return markup`
    <div class="rl-unscripted"><p>${withoutScripts(board)}</p><pre>${numbered(listing)}</pre></div>
    <div ${widgetAttributes(framesOf(board, listing, task))} data-entry="${task?.entry ?? "schedule"}">
      <div class="rl-stage" tabindex="0" role="group" aria-label="Be the scheduler">
        <div class="rl-controls">
          <b>You are the scheduler.</b>
          <button data-do="back">Undo</button><button data-do="first">Start again</button>
          <small>Keys: a digit picks, ← undoes</small>
        </div>
        <div class="rl-columns">
          ${paneMarkup(listing)}
          <div><div class="rl-panel" aria-live="polite"></div><ol class="rl-log"></ol></div>
        </div>
        <p>${lead}: <code class="rl-answer"></code></p>
      </div>
    </div>`;
}

export function withoutScripts({ positions }: Board): string {
  const names = positions[0].moves.map(({ name }) => name).join(" or ");
  return (
    "The game needs a notebook that can run scripts: run this cell again in Jupyter. " +
    "On paper, a schedule names the thread that takes each next step: one read, write or kernel call." +
    (names && ` The first step can be ${names}.`)
  );
}

export function numbered({ lines }: Listing): string {
  return lines.map(({ line, text }) => `${String(line).padStart(3)}  ${text}`).join("\n");
}

function framesOf({ positions, opening }: Board, listing: Listing, task?: Task): Frame[] {
  // Positions are in breadth-first order, so each is reached from one before it.
  const variables: Variables[] = [variablesAfter(new Map(), opening)];
  return positions.map((position, index) => {
    const now = variables[index];
    for (const { to, steps } of position.moves) variables[to] ??= variablesAfter(now, steps);
    const moment = viewMoment(listing, position.threads, position.states, [now, now]);
    return {
      panel: markup`${choiceMarkup(position, task)}${momentMarkup(moment)}`.html,
      tags: tagsOf(moment),
      row: position.harm?.row,
      moves: position.moves.map((move) => ({
        name: move.name,
        to: move.to,
        told: markup`${threadTag(move.thread, move.name)} ${tell(move)}`.html,
      })),
    };
  });
}

function tell({ steps, thread }: BoardMove): string {
  const own = steps.filter((step) => step.thread === thread && step.kind !== "failure");
  return own.map(({ text }) => text).join(", ") || "goes on";
}

function choiceMarkup({ moves, harm }: BoardPosition, task: Task | undefined): Markup {
  if (harm) {
    const counts = (task?.kind ?? harm.kind) === harm.kind;
    const headline = counts ? "You broke it." : "It broke, but not in the way asked for.";
    return markup`<p class="rl-note">${symbol(counts ? "pass" : "open")} <b>${headline}</b> ${labelOf(harm.kind)}: ${phraseMarkup(prose(harm.message))}</p>`;
  }
  if (moves.length === 0)
    return markup`<p class="rl-note"><b>The program finished, and nothing broke.</b> Undo, or start again.</p>`;
  const buttons = moves.map(
    ({ name, thread }, i) =>
      markup`<button data-do="${i + 1}"><small>${i + 1}</small> ${threadTag(thread, name)}</button>`,
  );
  return markup`<p class="rl-controls">Who runs next? ${buttons}</p>`;
}

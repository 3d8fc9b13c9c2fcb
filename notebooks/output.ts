import type { Source } from "../checker/job";
import type { Board } from "../checker/play/board";
import type { Replay, Verdict } from "../checker/verdict";
import type { ExerciseResult } from "../grader/result";
import { markup } from "../reports/html/markup";
import { boardToHtml, exerciseToHtml, replayToHtml, verdictToHtml } from "../reports/notebook";
import { replayToText, resultToText, verdictToText } from "../reports/text";
import { Listing } from "../reports/view/listing";
import { viewExercise } from "../reports/view/result";
import { numbered, withoutScripts, type Task } from "../reports/widgets/game";
import type { Output } from "./session";

const SUMMARY_NOTE = "These are the answers that you have run, on the checks that run here.";

export function messageOutput(text: string): Output {
  return { html: markup`<p>${text}</p>`.html, text };
}

export function exerciseOutput(exercise: ExerciseResult): Output {
  const { score, maxScore } = exercise;
  const whole = resultToText(
    { schemaVersion: 1, student: "you", score, maxScore, exercises: [exercise] },
    { notebook: {} },
  );
  // With one exercise, the total says nothing new.
  return { html: exerciseToHtml(exercise), text: whole.replace(/\n+Total for you.*$/, "") };
}

/** `options` are those that `explore` was given, which a replay needs too. */
export function verdictOutput(verdict: Verdict, source: Source, options: object): Output {
  return {
    html: verdictToHtml(verdict, source, options),
    text: verdictToText(verdict, source, { notebook: options }),
  };
}

export function replayOutput(replay: Replay, source: Source): Output {
  return { html: replayToHtml(replay, source), text: replayToText(replay, source) };
}

export function boardOutput(board: Board, source: Source, task?: Task): Output {
  const text = `${withoutScripts(board)}\n\n${numbered(new Listing(source))}`;
  return { html: boardToHtml(board, source, task), text };
}

/** A row for each exercise, and where to see more. */
export function summaryOutput(exercises: ExerciseResult[]): Output {
  const rows = exercises.map((exercise) => {
    const { id, title, score, maxScore } = exercise;
    const more = exercise.status === "passed" ? "" : `. For details, run check("${id}")`;
    const status = `${viewExercise(exercise).status}${more}.`;
    return { title, marks: `${score}/${maxScore}`, status };
  });
  const tableRows = rows.map(
    ({ title, marks, status }) => markup`
      <tr>
        <th style="text-align: left">${title}</th>
        <td>${marks}</td>
        <td style="text-align: left">${status}</td>
      </tr>`,
  );
  const textRows = rows.map(({ title, marks, status }) => `${title}: ${marks}. ${status}`);
  return {
    html: markup`<table><tbody>${tableRows}</tbody></table><p>${SUMMARY_NOTE}</p>`.html,
    text: [...textRows, SUMMARY_NOTE].join("\n"),
  };
}

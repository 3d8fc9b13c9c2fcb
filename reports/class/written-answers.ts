import type { Question } from "../../grader/assignment";
import type { QuestionResult } from "../../grader/result";
import { markup, type Markup } from "../html/markup";
import { classPage, points } from "./page";

export interface WrittenWork {
  student: string;
  questions?: QuestionResult[];
}

function answerMarkup(
  student: string,
  { answer, score, maxScore, comment }: QuestionResult,
): Markup {
  const mark = score === undefined ? "to be marked" : `${points(score)} / ${points(maxScore)}`;
  return markup`
    <div class="rl-written">
      <h3><bdi>${student}</bdi> <span class="${score === undefined ? "rl-fail" : "rl-muted"}">${mark}</span></h3>
      ${answer === "" ? markup`<p class="rl-muted">No answer was found.</p>` : markup`<pre>${answer}</pre>`}
      ${comment && markup`<p class="rl-note"><b>Comment.</b> ${comment}</p>`}
    </div>`;
}

/** The whole class's answers, question by question, to read while marking them. */
export function writtenAnswersToHtml(
  { title = "All submissions", questions }: { title?: string; questions: Question[] },
  work: WrittenWork[],
): string {
  const sections = questions.map(
    (question, i) => markup`
      <section>
        <h2>${question.title}</h2>
        <p class="rl-muted">Item <code>${question.id}</code> · ${points(question.points)} points</p>
        ${question.prompt && markup`<p class="rl-message">${question.prompt}</p>`}
        ${work.map(({ student, questions: answers }) => answers && answerMarkup(student, answers[i]))}
      </section>`,
  );
  return classPage("Written answers", title, markup``, markup`${sections}`);
}

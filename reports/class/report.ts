import type {
  ClassOverview,
  Distribution,
  ExerciseOverview,
  FailureGroup,
} from "../../grader/class/overview";
import { markup, phraseMarkup, type Markup } from "../html/markup";
import { violationMarkup } from "../html/violation";
import { Listing } from "../view/listing";
import { clipped, counted, plain, prose } from "../view/phrase";
import { viewViolation, type ViolationView } from "../view/verdict";
import { histogram, mean, median, shareBar } from "./distribution";
import { classPage, points } from "./page";
import { unreachedMarkup } from "./unreached";

const LECTURE_TOPICS = 5;

interface Topic extends FailureGroup {
  anchor: string;
  exercise: ExerciseOverview;
  view: ViolationView;
}

function topicsOf(exercise: ExerciseOverview): Topic[] {
  return exercise.failures.flatMap((group, i) => {
    const { check, answer } = group.example;
    if (!check.violation) return [];
    const violation = { ...check.violation, replay: undefined };
    const view = viewViolation(violation, { listing: new Listing(answer) });
    return [{ ...group, exercise, view, anchor: `${exercise.id}-${i + 1}` }];
  });
}

/** A page for the instructor: how the class did, and what to go over. It is also what is printed. */
export function classReportToHtml(overview: ClassOverview): string {
  const { title = "All submissions", total, exercises } = overview;
  const topics = exercises.map(topicsOf);
  const size = markup`<div><p class="rl-muted">Students</p><p><span class="rl-marks"><b>${total.scores.length}</b></span></p></div>`;
  return classPage(
    "Class report",
    title,
    size,
    markup`
      ${marksMarkup(overview)}
      ${lectureMarkup(topics.flat())}
      ${exercises.map((exercise, i) => exerciseMarkup(exercise, topics[i]))}
      ${similarityMarkup(exercises)}`,
  );
}

function marksMarkup({ total, exercises, questions }: ClassOverview): Markup {
  const row = (title: Markup, { scores, maxScore }: Distribution): Markup => {
    const figure = (of: typeof mean): string => (scores.length > 0 ? points(of(scores)) : "–");
    return markup`
      <tr>
        <td>${title}</td>
        <td class="rl-number">${shareBar(mean(scores) || 0, maxScore)}</td>
        ${[figure(mean), figure(median), points(maxScore)].map((text) => markup`<td class="rl-number">&emsp;${text}</td>`)}
      </tr>`;
  };
  return markup`
    ${histogram(total)}
    <table class="rl-table rl-wide">
      <thead><tr><th></th><th></th>${["Mean", "Median", "Out of"].map((text) => markup`<th class="rl-number">&emsp;${text}</th>`)}</tr></thead>
      <tbody>
        ${exercises.map((each) => row(markup`<a href="#${each.id}">${each.title}</a>`, each))}
        ${questions.map((each) => row(markup`${each.title} <small>written, ${each.scores.length} marked</small>`, each))}
        ${row(markup`<b>Total</b>`, total)}
      </tbody>
    </table>`;
}

function lectureMarkup(topics: Topic[]): Markup | false {
  const largest = topics.toSorted((a, b) => b.students.length - a.students.length);
  const rows = largest.slice(0, LECTURE_TOPICS).map(
    ({ students, exercise, example, view, anchor }) => markup`
      <tr>
        <td class="rl-number"><b>${counted(students.length, "student")}</b>&emsp;</td>
        <td><a href="#${anchor}"><b>${exercise.title}</b>: ${view.label.toLowerCase()} in “${example.check.name}”</a><br>
          <small>For example: ${phraseMarkup(prose(clipped(plain(view.message), 200)))}</small></td>
      </tr>`,
  );
  return (
    rows.length > 0 &&
    markup`<section class="rl-opening"><h2>What to go over</h2><table class="rl-table rl-wide"><tbody>${rows}</tbody></table></section>`
  );
}

function exerciseMarkup(exercise: ExerciseOverview, topics: Topic[]): Markup {
  const { passed, failed, missing, "needs-review": open } = exercise.statuses;
  const checks = exercise.checks.map(
    (check) => markup`
      <tr>
        <td>${check.name}${check.heldBack && markup` <small>held back</small>`}</td>
        <td class="rl-number">${check.passed}&ensp;${shareBar(check.passed, exercise.scores.length)}</td>
      </tr>`,
  );
  return markup`
    <section id="${exercise.id}">
      <div class="rl-opening">
        <h2>${exercise.title}</h2>
        <p class="rl-muted"><code>${exercise.id}</code> · ${passed} passed, ${failed} failed, ${missing} gave no answer${open > 0 && `, ${open} for review`}</p>
        ${exercise.cutShort.length > 0 && markup`<p class="rl-muted rl-names">${exercise.cutShort.length} passed on a search that was cut short, so not every schedule was tried: ${names(exercise.cutShort)}.</p>`}
        <div class="rl-pair">
          <div>${histogram(exercise)}</div>
          <table class="rl-table"><thead><tr><th>Check</th><th class="rl-number">Passed by</th></tr></thead><tbody>${checks}</tbody></table>
        </div>
      </div>
      ${topics.map(topicMarkup)}
      ${unreachedMarkup(exercise.unreached)}
    </section>`;
}

function names(students: string[]): Markup[] {
  return students.map((student, i) => markup`${i > 0 && ", "}<bdi>${student}</bdi>`);
}

function topicMarkup({ students, example, view, anchor }: Topic): Markup {
  const { student, check } = example;
  return markup`
    <div class="rl-problem" id="${anchor}">
      <h3>${counted(students.length, "student")}: ${view.label.toLowerCase()} <span class="rl-muted">in “${check.name}”</span></h3>
      ${violationMarkup(view)}
      <p class="rl-muted rl-names">${students.length > 1 && markup`The example is from <bdi>${student}</bdi>. The group: `}${names(students)}.</p>
    </div>`;
}

function similarityMarkup(exercises: ExerciseOverview[]): Markup {
  const rows = exercises.flatMap(({ title, similar }) =>
    similar.map(
      ({ students, similarity, verbatim }) => markup`
        <tr>
          <td><b>${title}</b><br>${names(students)}</td>
          <td class="rl-number">${verbatim ? "Word for word" : `${Math.floor(similarity * 100)}% alike`}</td>
        </tr>`,
    ),
  );
  return markup`
    <section>
      <div class="rl-opening">
        <h2>Unusually similar answers</h2>
        <p>A lead, and no proof: it changes no mark, and no student sees it. Starter code, layout, comments and names are ignored, and so is code that much of the class shares, unless whole answers match word for word. Short exercises have few right answers, so read the code before you conclude anything.</p>
        ${rows.length === 0 && markup`<p><b>None were found.</b></p>`}
      </div>
      ${rows.length > 0 && markup`<table class="rl-table rl-wide"><tbody>${rows}</tbody></table>`}
    </section>`;
}

import type { UnreachedCode } from "../../grader/class/overview";
import { highlighted } from "../html/highlight";
import { markup, type Markup } from "../html/markup";
import { clipped } from "../view/phrase";
import { linesName, rangesOf } from "../view/unreached";

const LONGEST_EXCERPT = 120;

/** Who has code that no check ran. Those with full marks come first, as a fault may hide there. */
export function unreachedMarkup(answers: UnreachedCode[]): Markup | undefined {
  if (answers.length === 0) return undefined;
  const rows = answers
    .toSorted((a, b) => Number(b.passed) - Number(a.passed))
    .map(({ student, passed, lines }) => {
      const excerpts = rangesOf(lines)
        .slice(0, 3)
        .map(([{ text }]) => highlighted([clipped(text.trim(), LONGEST_EXCERPT)]));
      return markup`
        <tr>
          <td><bdi>${student}</bdi>${passed && markup` <small>passed</small>`}</td>
          <td>${linesName(lines)}</td>
          <td>${excerpts.map((excerpt, at) => markup`${at > 0 && markup`<br>`}<code>${excerpt}</code>`)}</td>
        </tr>`;
    });
  return markup`
    <div class="rl-problem">
      <h3>Code that no check ran</h3>
      <p class="rl-muted">It changes no mark. It may be needless, or it may do something that the checks never ask for.</p>
      <table class="rl-table rl-wide"><tbody>${rows}</tbody></table>
    </div>`;
}

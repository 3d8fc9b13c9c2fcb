// Looks for the answers in each submission once, however often the class is graded.
import type { Exercise } from "../../exercises/exercise";
import { AnswerFinder, type Finding } from "../answers/find";
import { mentions } from "../answers/marks";
import { causeOf, InputError, WriteError } from "../errors";
import type { Handin } from "../intake/collect";
import type { Document, Submission } from "../submission";
import { withTypeNote } from "../types/note";
import { Cache } from "./cache";

type Findings = Record<string, Finding>;

export interface Searched {
  submission: Submission;
  /** For each exercise that was sought. */
  findings: Findings;
}

function idsIn(findings: Findings): string[] {
  return Object.keys(findings).filter((id) => findings[id].status !== "absent");
}

function adding(submission: Submission, list: "problems" | "doubts", text: string): Submission {
  return { ...submission, [list]: [...(submission[list] ?? []), text] };
}

export class Searcher {
  /** Without an assignment, every known exercise is `sought`. */
  constructor(
    private readonly cache: Cache<Findings>,
    private readonly known: Exercise[],
    private readonly sought: Exercise[] = known,
  ) {}

  /** What cannot be searched, or seems to be the wrong file, is noted in the submission. */
  async search(submission: Submission): Promise<Searched> {
    const { documents } = submission;
    try {
      const findings = await this.find(documents, this.sought);
      if (documents.length === 0 || idsIn(findings).length > 0) return { submission, findings };
      const files = documents.map(({ name }) => name).join(", ");
      const others = idsIn(await this.find(documents, this.known)).join(", ");
      const noted = others
        ? adding(submission, "doubts", `${files} holds ${others}, and nothing of this assignment.`)
        : adding(
            submission,
            "problems",
            `No exercise was found in ${files}. It may be the wrong file.`,
          );
      return { submission: noted, findings };
    } catch (error) {
      if (error instanceof WriteError) throw error;
      const problem = `The search for answers failed: ${causeOf(error)}.`;
      return {
        submission: adding({ ...submission, documents: [] }, "problems", problem),
        findings: {},
      };
    }
  }

  /** The assignment when none is named: each exercise whose answer or starter anyone handed in. */
  async workOutExercises(handins: Handin[]): Promise<Exercise[]> {
    const seen = new Set<string>();
    let example = "";
    for (const handin of handins) {
      const { submission, findings } = await this.search(await handin.read([]));
      for (const id of idsIn(findings)) seen.add(id);
      example ||= `${handin.student}: ${submission.problems?.join(" ")}`;
    }
    if (seen.size > 0) return this.known.filter(({ id }) => seen.has(id));
    throw new InputError(
      "No submission holds an exercise, so the assignment cannot be worked out. " +
        `Name it with --exercise or --assignment.\nThe first is ${example}`,
    );
  }

  private async find(documents: Document[], exercises: Exercise[]): Promise<Findings> {
    const findings: Findings = Object.fromEntries(
      exercises.map(({ id }) => [id, { status: "absent" }]),
    );
    const mentioned = exercises.filter((each) => documents.some((one) => mentions(one, each)));
    const key = Cache.key(
      documents,
      mentioned.map((exercise) => ({ ...exercise, checks: [], folder: "" })),
    );
    let found = this.cache.get(key);
    if (!found) {
      const finder = new AnswerFinder(documents);
      found = Object.fromEntries(
        mentioned.map((each) => [each.id, withTypeNote(finder.find(each))]),
      );
      await this.cache.set(key, found);
    }
    return { ...findings, ...found };
  }
}

// What `run_autograder` starts, in /autograder. What it prints is seen by the staff alone.
import { autograde, writeResults } from "../grader/gradescope/autograde";
import { NEEDS_REVIEW } from "../grader/gradescope/results";
import { exerciseToText } from "../reports/text";

async function main(root: string): Promise<void> {
  const output = `${NEEDS_REVIEW}\nThe autograder stopped before it had read the submission.`;
  await writeResults(root, { score: 0, output, output_format: "text" });
  await autograde(root, exerciseToText);
}

void main(process.cwd());

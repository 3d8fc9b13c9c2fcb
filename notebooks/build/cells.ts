import { createHash } from "node:crypto";
import { questionMarker, WRITTEN_STUB } from "../../grader/answers/written";

/** A cell of nbformat 4.5. Keys are in alphabetical order, as Jupyter saves them. */
export type Cell =
  | {
      attachments?: object;
      cell_type: "markdown" | "raw";
      id: string;
      metadata: object;
      source: string[];
    }
  | {
      cell_type: "code";
      execution_count: null;
      id: string;
      metadata: object;
      outputs: [];
      source: string[];
    };

function lines(text: string): string[] {
  return text.split(/(?<=\n)/);
}

function codeCell(id: string, source: string, metadata: object): Cell {
  return {
    cell_type: "code",
    execution_count: null,
    id,
    metadata,
    outputs: [],
    source: lines(source),
  };
}

/** Text to read. */
export function textCell(id: string, source: string): Cell {
  return { cell_type: "markdown", id, metadata: {}, source: lines(source) };
}

/** Code to run and to play with. */
export function exampleCell(id: string, source: string): Cell {
  return codeCell(id, source, {});
}

/** Code to run as it is. */
export function lockedCell(id: string, source: string): Cell {
  return codeCell(id, source, {
    deletable: false,
    editable: false,
    nbgrader: nbgraderMetadata("code", id, source),
  });
}

/** Where the student writes. */
export function answerCell(id: string, source: string, exercise: string, points: number): Cell {
  return codeCell(id, source, {
    deletable: false,
    nbgrader: nbgraderMetadata("code", id, source, points),
    racelab: { answer: exercise },
  });
}

/** Where the student answers a written question. */
export function questionCell(question: string, points: number): Cell {
  const id = `${question}-question`;
  const source = `${questionMarker(question)}\n\n${WRITTEN_STUB}`;
  const metadata = {
    deletable: false,
    nbgrader: nbgraderMetadata("markdown", id, source, points),
    racelab: { question },
  };
  return { cell_type: "markdown", id, metadata, source: lines(source) };
}

/**
 * To nbgrader, a cell with points is an answer that is marked by hand, and any other is read-only.
 * None is a test cell: nbgrader gives those full marks whenever they print no error.
 */
function nbgraderMetadata(
  type: Cell["cell_type"],
  id: string,
  source: string,
  points?: number,
): object {
  const isAnswer = points !== undefined;
  // The checksum is over Python's spelling of the values: grade, solution, locked.
  const flags = isAnswer ? "TrueTrueFalse" : "FalseFalseTrue";
  const worth = !isAnswer ? "" : Number.isInteger(points) ? points.toFixed(1) : String(points);
  return {
    cell_type: type,
    checksum: createHash("md5").update(`${source}${type}${flags}${id}${worth}`).digest("hex"),
    grade: isAnswer,
    grade_id: id,
    locked: !isAnswer,
    ...(isAnswer && { points }),
    schema_version: 3,
    solution: isAnswer,
    task: false,
  };
}

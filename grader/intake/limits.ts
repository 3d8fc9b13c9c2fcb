// docs/submissions.md lists these. Each is far above real use.
const MB = 1024 * 1024;

export const MAX_FILE_BYTES = 200 * MB;
/** All of a student's files, and all that their zips expand to. */
export const MAX_BYTES_PER_STUDENT = 500 * MB;
export const MAX_FILES_PER_STUDENT = 1000;

export const MAX_ZIP_ENTRIES = 500_000;
export const MAX_ZIP_ENTRIES_PER_STUDENT = 100_000;
export const MAX_ZIP_NESTING = 3;

/** A notebook less its saved outputs and attachments. */
export const MAX_NOTEBOOK_BYTES = 50 * MB;
export const MAX_JSON_VALUES = 500_000;
export const MAX_JSON_DEPTH = 100;
export const MAX_CELLS = 10_000;
export const MAX_CODE_CHARS = 2_000_000;
/** Code and prose, which stay in memory while the student is graded. */
export const MAX_CHARS_PER_STUDENT = 10_000_000;
/** Words and signs in the cells that are parsed. Each takes up to 500 bytes as a syntax tree. */
export const MAX_TOKENS_PER_STUDENT = 400_000;
/** One answer with its helpers, or one written answer. */
export const MAX_ANSWER_CHARS = 200_000;

/** A roster or an overrides file. */
export const MAX_TABLE_BYTES = 50 * MB;

export function inMegabytes(bytes: number): string {
  return `${bytes / MB} MB`;
}

export function refuseIfTooLarge(bytes: number, limit: number = MAX_FILE_BYTES): void {
  if (bytes > limit) throw new Error(`it is larger than ${inMegabytes(limit)}`);
}

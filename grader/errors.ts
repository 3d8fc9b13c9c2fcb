/** Something that the user gave cannot be used. The message names it, and says why. */
export class InputError extends Error {
  override name = "InputError";
}

/** The output cannot be written. That is no student's fault, so it stops the run. */
export class WriteError extends InputError {}

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EACCES: "permission is denied",
  EISDIR: "it is a folder, not a file",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "it would pass the limit on the size of a file",
  EROFS: "the disk is read-only",
};

/** Why something failed, in words that fit after a file's name. */
export function causeOf(error: unknown): string {
  const { code, message } = (error ?? {}) as NodeJS.ErrnoException;
  return SYSTEM_CAUSES[code ?? ""] ?? message ?? String(error);
}

const MB = 1024 * 1024;

/** Far above real use: a notebook with 50 MB of saved output must still be read. */
export const MAX_FILE_BYTES = 200 * MB;
export const MAX_CODE_CHARS = 2_000_000;
export const MAX_FILES_PER_STUDENT = 1000;
export const MAX_ZIP_ENTRIES = 500_000;
export const MAX_ZIP_NESTING = 2;

export function refuseIfTooLarge(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) throw new Error(`it is larger than ${MAX_FILE_BYTES / MB} MB`);
}

// Only A is left at the end, so its steps need not be written out.
export const schedule = ["A", "B", "B", "B", "B"];

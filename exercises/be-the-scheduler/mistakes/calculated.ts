// @caught-by loses-an-update compile
export const schedule = "A B ".repeat(4);

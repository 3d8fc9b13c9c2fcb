export const schedule = "a, a, b, b, " + "b, a, a, b";

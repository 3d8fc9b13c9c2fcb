export const schedule = "A B A B A A B B";

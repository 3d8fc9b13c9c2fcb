// @caught-by loses-an-update wrong-result
export const schedule = "A A B B A A B B";

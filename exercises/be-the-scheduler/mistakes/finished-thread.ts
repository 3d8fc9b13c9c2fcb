// @caught-by loses-an-update wrong-result
export const schedule = "A A A A A B";

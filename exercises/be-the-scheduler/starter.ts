// The threads that you picked, in order, such as "A A B".
const schedule = "";

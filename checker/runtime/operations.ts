// The functions that compiled code calls. One that returns true makes that code leave: the thread
// has paused, or another frame is on top. Otherwise its result is in `m.value`.
import * as calls from "./calls";
import * as classes from "./classes";
import * as generators from "./generators";
import * as properties from "./properties";
import * as values from "./values";
import * as variables from "./variables";

export const operations: object = {
  ...calls,
  ...classes,
  ...generators,
  ...properties,
  ...values,
  ...variables,
};

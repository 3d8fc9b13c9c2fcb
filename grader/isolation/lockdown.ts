// Importing this freezes the process's built-ins. Only the sandbox's child may do so.
import "./before-ses";
import "ses";
import { levelBuiltIns } from "../../checker/runtime/newer-built-ins";
import { guardTypedArrays } from "./typed-arrays";

repairIntrinsics({
  // Keeps assignments such as `this.message = …` and `table["constructor"] = …` working.
  overrideTaming: "severe",
  consoleTaming: "unsafe",
  errorTrapping: "none",
  unhandledRejectionTrapping: "none",
  reporting: "none",
});
levelBuiltIns();
guardTypedArrays();
hardenIntrinsics();

#!/usr/bin/env node
import { startSandboxEarly } from "./sandbox";

// The sandbox takes longest to start, so it starts before anything else is loaded.
startSandboxEarly(process.argv.slice(2));

// eslint-disable-next-line @typescript-eslint/no-require-imports
const { runProgram } = require("./program") as typeof import("./program");
void runProgram(process.argv);

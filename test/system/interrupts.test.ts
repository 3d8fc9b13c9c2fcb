import { Student } from "./jupyter";

const student = new Student();
beforeAll(() => void student.setUp());
afterAll(() => student.remove());

/** Runs Python statements beside one kernel, and gives what they put in `seen`. */
function withKernel(statements) {
  const script = `
import json
from jupyter_client.manager import start_new_kernel
manager, client = start_new_kernel(kernel_name="racelab")
def start(code, until):
    request = client.execute(code)
    while True:
        message = client.get_iopub_msg(timeout=60)
        if message["msg_type"] == until and message["parent_header"]["msg_id"] == request:
            return
def outcome():
    reply = client.get_shell_msg(timeout=60)
    if reply["msg_type"] != "execute_reply":
        return outcome()
    return reply["content"].get("ename", reply["content"]["status"])
def run(code):
    client.execute(code)
    return outcome()
seen = []
try:
    run("let kept = 1")
${statements.replace(/^/gm, "    ")}
    assert run("if (kept !== 1) throw new Error()") == "ok"
finally:
    manager.shutdown_kernel(now=True)
print(json.dumps(seen))`;
  return JSON.parse(student.python(script));
}

test("an interrupt stops a cell that loops or awaits, however early it comes", () => {
  const seen = withKernel(`
for until in ["execute_input", "stream"] * 8:
    for code in ["console.log(1); while (true) {}", "console.log(1); await new Promise(() => {})"]:
        start(code, until)
        manager.interrupt_kernel()
        seen.append(outcome())`);
  expect(seen).toEqual(Array(32).fill("Interrupted"));
});

test("an interrupt stops a command that the cell waits for", () => {
  const seen = withKernel(`
import os, time
client.execute('import { execSync } from "child_process"; execSync(": > started; exec sleep 100")')
while not os.path.exists("started"):
    time.sleep(0.01)
manager.interrupt_kernel()
seen.append(outcome())`);
  expect(seen).toEqual(["Interrupted"]);
});

test("an interrupt at the very end of a cell neither kills the kernel nor stops the next cell", () => {
  const seen = withKernel(`
for _ in range(25):
    start("console.log(1)", "stream")
    client.control_channel.send(client.session.msg("interrupt_request", {}))
    reply = client.get_control_msg(timeout=60)
    outcome()
    seen.append([reply["msg_type"], reply["content"]["status"], run("await null")])`);
  expect(seen).toEqual(Array(25).fill(["interrupt_reply", "ok", "ok"]));
});

test("an interrupt that is signed with another key is ignored", () => {
  const seen = withKernel(`
from jupyter_client.session import Session
start("console.log(1); await new Promise((done) => process.once('unhandledRejection', done))", "stream")
Session(key=b"another").send(client.control_channel.socket, "interrupt_request", {})
seen.append(outcome())`);
  expect(seen).toEqual(["ok"]);
});

test("the thread that takes interrupts lets a cell end the process with its own status", () => {
  const seen = withKernel(`
other, its_client = start_new_kernel(kernel_name="racelab")
try:
    its_client.execute("process.exit(3)")
    seen.append(other.provisioner.process.wait(timeout=60))
finally:
    other.shutdown_kernel(now=True)`);
  expect(seen).toEqual([3]);
});

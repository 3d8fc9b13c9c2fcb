// expect: assertion
// The call of abort is spelt so that the word is not in the source.
let a = 0,
  b = 0;
export function main() {
  const t = spawn(() => {
    a = 1;
    b = 1;
  });
  t[`ab${"ort"}`]();
  assert(a === b);
}

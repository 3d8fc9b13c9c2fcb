type How = "next" | "throw" | "return";
type Callable = (...args: unknown[]) => unknown;

interface Request {
  how: How;
  value: unknown;
  resolve: Callable;
  reject: Callable;
}

interface Inside {
  /** It yields at each `await` too. What it yields at a `yield` is marked. */
  body: Generator<unknown> & Record<How, (value: unknown) => { yields?: true }>;
  /** The first is being served. */
  requests: Request[];
  state: "fresh" | "started" | "done";
}

/** What the call of an async generator function returns. */
export function asyncGenerator(body: Inside["body"]): object {
  return $asyncGenerator({ body, requests: [], state: "fresh" });
}

/** `next`, `throw` and `return`. A request waits for those before it. */
export function request(this: unknown, how: How, value: unknown): Promise<unknown> {
  "use atomic";
  return new Promise((resolve, reject) => {
    const inside = $insideOf<Inside>(this);
    if (inside.requests.push({ how, value, resolve, reject }) === 1) serve(inside);
  });
}

export function serve(inside: Inside): void {
  "use atomic";
  const { how, value } = inside.requests[0];
  if (inside.state === "fresh") inside.state = how === "next" ? "started" : "done";
  if (inside.state === "started") return advance(inside, how, value);
  if (how === "throw") return answer(inside, "reject", value);
  if (how === "next") return answer(inside, "resolve", { value: undefined, done: true });
  whenSettled(
    value,
    (result) => answer(inside, "resolve", { value: result, done: true }),
    (reason) => answer(inside, "reject", reason),
  );
}

export function advance(inside: Inside, how: How, sent: unknown): void {
  "use atomic";
  const { body } = inside;
  let step;
  $drove(body, "runs");
  try {
    step = body[how](sent) as { value: unknown; done: boolean; yields?: true };
  } catch (error) {
    $drove(body, "stops");
    inside.state = "done";
    return answer(inside, "reject", error);
  }
  const { value, done, yields } = step;
  $drove(body, yields ? "yields" : "stops");
  if (done) inside.state = "done";
  if (done || yields) return answer(inside, "resolve", { value, done });
  whenSettled(
    value,
    (result) => advance(inside, "next", result),
    (reason) => advance(inside, "throw", reason),
  );
}

export function answer(inside: Inside, outcome: "resolve" | "reject", value: unknown): void {
  "use atomic";
  inside.requests.shift()?.[outcome](value);
  if (inside.requests.length > 0) serve(inside);
}

export function whenSettled(value: unknown, onValue: Callable, onError: Callable): void {
  let promise;
  try {
    promise = Promise.resolve(value);
  } catch (error) {
    return void onError(error);
  }
  Promise.prototype.then.call(promise, onValue, onError);
}

/** The iterator of `for await`. It awaits each item of a plain iterable. */
export function asyncIteratorOf(
  iterable: Partial<AsyncIterable<unknown> & Iterable<unknown>> | undefined,
  text: string,
): unknown {
  const own = iterable?.[Symbol.asyncIterator] ?? undefined;
  const method = own === undefined ? iterable?.[Symbol.iterator] : own;
  if (typeof method !== "function") throw new TypeError(`${text} is not async iterable`);
  const inner = $object((method as Callable).call(iterable)) as Iterator<unknown>;
  if (own) return inner;
  const { next } = inner;
  const forward = (how: How, args: unknown[]): Promise<unknown> =>
    new Promise((resolve, reject) => {
      const step = (how === "next" ? next : inner[how]) ?? undefined;
      if (step === undefined && how === "return") return resolve({ value: args[0], done: true });
      if (step === undefined && how === "throw") return reject(args[0]);
      const { done, value } = $object($call(step, inner, args)) as IteratorResult<unknown>;
      whenSettled(value, (item) => resolve({ value: item, done: Boolean(done) }), reject);
    });
  return {
    next: (...args: unknown[]) => forward("next", args),
    return: (...args: unknown[]) => forward("return", args),
    throw: (...args: unknown[]) => forward("throw", args),
  };
}

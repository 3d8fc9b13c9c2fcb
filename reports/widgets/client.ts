// The one script that racelab sends to a browser. `mountWidgets` goes as its own text, so it can
// use nothing outside itself. All the HTML that it shows was escaped before it got here.

/** What a widget shows at one moment. */
export interface Frame {
  panel: string;
  /** The threads' tags, by row of the listing. */
  tags: Record<number, string>;
  /** The row to light up. */
  row?: number;
  /** In a game: each pick as a schedule spells it, the frame it leads to, and what it does. */
  moves?: { name: string; to: number; told: string }[];
}

/** As much of the DOM as is used. Its whole library would put its globals into every other file. */
interface Node {
  dataset: Record<string, string | undefined>;
  innerHTML: string;
  textContent: string;
  value: string;
  disabled: boolean;
  offsetTop: number;
  scrollTop: number;
  scrollHeight: number;
  clientHeight: number;
  classList: { toggle(name: string, on: boolean): void };
  querySelector(selector: string): Node | null;
  querySelectorAll(selector: string): Iterable<Node>;
  closest(selector: string): Node | null;
  removeAttribute(name: string): void;
  focus(options: { preventScroll: boolean }): void;
  addEventListener(type: string, listener: (event: UserEvent) => void): void;
}

interface UserEvent {
  target: Node;
  key: string;
  ctrlKey: boolean;
  metaKey: boolean;
  altKey: boolean;
  shiftKey: boolean;
  preventDefault(): void;
  stopPropagation(): void;
}

export function mountWidgets(document: Node): void {
  for (const root of document.querySelectorAll(".rl-widget[data-frames]")) {
    const frames = JSON.parse(root.dataset.frames ?? "[]") as Frame[];
    root.removeAttribute("data-frames");
    const part = (name: string): Node => root.querySelector(`.rl-${name}`) as Node;
    const isGame = frames[0].moves !== undefined;
    const picks: NonNullable<Frame["moves"]> = [];
    let at = 0;

    const paintGame = (): void => {
      const names = picks.map(({ name }) => name);
      const plain = names.every((name) => !/[\s,]/.test(name));
      const schedule = JSON.stringify(plain ? names.join(" ") : names);
      part("answer").textContent = `const ${root.dataset.entry} = ${schedule};`;
      part("log").innerHTML = picks.map(({ told }) => `<li>${told}</li>`).join("");
    };

    const paint = (): void => {
      const { panel, tags, row } = frames[at];
      part("panel").innerHTML = panel;
      const pane = part("pane");
      for (const line of pane.querySelectorAll("[data-row]")) {
        const number = Number(line.dataset.row);
        (line.querySelector(".rl-tags") as Node).innerHTML = tags[number] ?? "";
        line.classList.toggle("rl-now", number === row);
        if (number === row) pane.scrollTop = line.offsetTop - pane.clientHeight / 2;
      }
      for (const button of root.querySelectorAll("[data-do]")) {
        const goesBack = button.dataset.do === "first" || button.dataset.do === "back";
        if (goesBack) button.disabled = isGame ? picks.length === 0 : at === 0;
        else if (!isGame) button.disabled = at === frames.length - 1;
      }
      if (isGame) paintGame();
      else part("slider").value = String(at);
    };

    const act = (action: string): void => {
      if (isGame) {
        const move = frames[at].moves?.[Number(action) - 1];
        if (move) picks.push(move);
        if (action === "back") picks.pop();
        if (action === "first") picks.length = 0;
        at = picks[picks.length - 1]?.to ?? 0;
      } else {
        const last = frames.length - 1;
        const to: Record<string, number> = { first: 0, back: at - 1, next: at + 1, last };
        at = Math.min(Math.max(to[action] ?? at, 0), last);
      }
      // The button may now vanish or be disabled, and Jupyter would then get the next key.
      part("stage").focus({ preventScroll: true });
      paint();
    };

    const keys: Record<string, string> = {
      Home: "first",
      ArrowLeft: "back",
      Backspace: "back",
      ArrowRight: "next",
      End: "last",
    };
    root.addEventListener("click", (event) => {
      const action = event.target.closest("[data-do]")?.dataset.do;
      if (action) act(action);
    });
    // Jupyter moves the focus to the cell, or to its editor, when it sees one of these.
    for (const type of ["click", "mousedown", "focusin"])
      root.addEventListener(type, (event) => event.stopPropagation());
    root.addEventListener("keydown", (event) => {
      if (event.ctrlKey || event.metaKey || event.altKey || event.shiftKey) return;
      // To Jupyter, a digit turns the cell into a heading, and a letter may cut it.
      event.stopPropagation();
      const action = /^[1-9]$/.test(event.key) ? event.key : keys[event.key];
      if (!action) return;
      event.preventDefault();
      act(action);
    });
    root.addEventListener("input", (event) => {
      at = Number(event.target.value);
      paint();
    });
    root.addEventListener("toggle", paint);
    root.removeAttribute("hidden");
    root.removeAttribute("style");
    root.closest(".racelab")?.classList.toggle("rl-scripted", true);
    paint();
  }
}

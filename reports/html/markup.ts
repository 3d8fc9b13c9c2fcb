import { visible, type Phrase } from "../view/phrase";
import { SYMBOLS, type Tone } from "../view/verdict";

/** HTML that is safe to put in a page. Anything else is escaped on its way into `markup`. */
export class Markup {
  constructor(readonly html: string) {}
}

type Content = Markup | string | number | false | undefined | Content[];

/** A line break in the template, with the indentation after it, is dropped. */
export function markup(template: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(
    template.map((text, i) => text.replace(/\n\s*/g, "") + rendered(contents[i])).join(""),
  );
}

function rendered(content: Content): string {
  if (content instanceof Markup) return content.html;
  if (Array.isArray(content)) return content.map(rendered).join("");
  if (content === undefined || content === false) return "";
  return visible(String(content)).replace(/[&<>"']/g, (c) => `&#${c.charCodeAt(0)};`);
}

export function phraseMarkup(words: Phrase): Markup {
  const spans = words.map(({ text, style }) => {
    if (style === "code") return markup`<code>${text}</code>`;
    return style === "thread" ? markup`<b>${text}</b>` : text;
  });
  return markup`${spans}`;
}

export function symbol(tone: Tone): Markup {
  return markup`<span class="rl-symbol rl-${tone}">${SYMBOLS[tone]}</span>`;
}

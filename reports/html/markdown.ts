// A student's Markdown, made inert by being built from tokens: no tag, link or image is ever passed on.
import { lexer, type MarkedToken, type Token } from "marked";
import { markup, type Markup } from "./markup";

/** The parser is quadratic on some texts, so far more than anyone writes is left plain. */
const LONGEST_PARSED = 12_000;

export function markdownMarkup(text: string): Markup {
  try {
    if (text.length <= LONGEST_PARSED) return all(lexer(text));
  } catch (error) {
    if ((error as Error).name !== "RangeError") throw error;
  }
  return markup`<p class="rl-message" dir="auto">${text}</p>`;
}

function all(tokens: Token[]): Markup {
  return markup`${(tokens as MarkedToken[]).map(one)}`;
}

function one(token: MarkedToken): Markup | string {
  switch (token.type) {
    case "paragraph":
      return markup`<p dir="auto">${all(token.tokens)}</p>`;
    // A real heading would become a bookmark of the report.
    case "heading":
      return markup`<p dir="auto"><b>${all(token.tokens)}</b></p>`;
    case "blockquote":
      return markup`<div class="rl-quote">${all(token.tokens)}</div>`;
    case "list": {
      const items = token.items.map(({ tokens }) => markup`<li dir="auto">${all(tokens)}</li>`);
      return token.ordered
        ? markup`<ol start="${token.start}">${items}</ol>`
        : markup`<ul>${items}</ul>`;
    }
    case "table": {
      const rows = [token.header, ...token.rows].map(
        (cells) => markup`<tr>${cells.map(({ tokens }) => markup`<td>${all(tokens)}</td>`)}</tr>`,
      );
      return markup`<table class="rl-table"><tbody>${rows}</tbody></table>`;
    }
    case "code":
      return markup`<pre>${token.text}</pre>`;
    case "codespan":
      return markup`<code>${token.text}</code>`;
    case "strong":
      return markup`<b>${all(token.tokens)}</b>`;
    case "em":
      return markup`<i>${all(token.tokens)}</i>`;
    case "del":
      return markup`<s>${all(token.tokens)}</s>`;
    case "br":
      return markup`<br>`;
    case "text":
      return token.tokens ? all(token.tokens) : token.raw;
    case "escape":
      return token.text;
    default:
      return token.raw;
  }
}

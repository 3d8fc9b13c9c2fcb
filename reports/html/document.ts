import { markup, Markup } from "./markup";

/** Should escaping ever fail, the page can still run nothing and load nothing. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; font-src data:";

/** What every page has around its content, whether it is for a student or the instructor. */
export function htmlDocument(title: string, style: string, body: Markup): string {
  return markup`
    <!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="${POLICY}">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>${title}</title>
        <style>${new Markup(style)}</style>
      </head>
      <body><main class="racelab">${body}</main></body>
    </html>`.html;
}

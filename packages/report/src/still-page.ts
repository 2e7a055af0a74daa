import { escapeHtml } from "./escape-html.ts";

/** A page that may run no script and load nothing. The title is text, and the body is markup. */
export const stillPage = (title: string, styles: string, body: string): string => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escapeHtml(title)}</title>
<style>${styles}</style>
<body class="lw"><h1>${escapeHtml(title)}</h1>${body}</body>
</html>
`;

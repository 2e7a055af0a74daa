import { escapeHtml } from "./escape-html.ts";
import { DATA_ID, encodePageData, type PageData } from "./page-data.ts";
import { PAGE_STYLES } from "./page/styles.ts";
import { VIEW_STYLES } from "./view/styles.ts";

const NO_NETWORK = [
  "default-src 'none'",
  "script-src 'unsafe-inline'",
  "style-src 'unsafe-inline'",
  "img-src data:",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/** The whole file. Apart from the title, the user's text travels as JSON and reaches the page as text nodes. */
export function htmlDocument(data: PageData, script: string): string {
  const title = escapeHtml(data.spec.title);
  const json = encodePageData(data).replaceAll("<", "\\u003c");
  // Even inside a string literal, these change where the HTML parser ends the element.
  const code = script.replace(/<(?=\/script|!--)/gi, "\\x3c");
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${NO_NETWORK}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="loopwire">
<title>${title}</title>
<link rel="icon" href="data:,">
<style>${VIEW_STYLES}${PAGE_STYLES}</style>
</head>
<body class="lw">
<noscript>This report needs JavaScript to draw its plots. It needs no network.</noscript>
<script type="application/json" id="${DATA_ID}">${json}</script>
<!-- Includes uPlot, copyright (c) Leon Sorokin, MIT licence: https://github.com/leeoniya/uPlot -->
<!-- Includes fft.js, copyright (c) Fedor Indutny, MIT licence: https://github.com/indutny/fft.js -->
<script>${code}</script>
</body>
</html>
`;
}

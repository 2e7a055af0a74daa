import { button, html } from "@loopwire/report/view";
import { JOB_LAYOUT, type ReadOptions, readProblem } from "@loopwire/schedule";
import { type Fault, faultOf } from "../../protocol.ts";
import type { Control } from "../dialog/fields.ts";
import { tablePicker } from "../dialog/table-file.ts";
import { FIRST_JOB, FIRST_RESOURCE, rangeIn, Sheet } from "./sheet.ts";

const HINT =
  'In "after", write several jobs as A|B. Paste from a spreadsheet into any cell; a table with its header replaces this one.';

const MAX_NOTES = 20;

const ROW_STEPS: Readonly<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1, Enter: 1 };

/** The editor of a scheduler's table: jobs by rows, and resources by columns. */
export class JobTable implements Control {
  readonly element = html("div", { class: "loopwire-jobs" });
  readonly #table = html("table");
  readonly #general = html("div", { class: "loopwire-note loopwire-wrong-table", role: "alert" });
  readonly #notes = html("div", { class: "loopwire-note loopwire-job-notes", "aria-live": "polite" });
  #sheet: Sheet;

  constructor(text: string) {
    this.#sheet = Sheet.stored(text);
    const tool = (label: string, work: () => void): HTMLElement =>
      button({ class: "red-ui-button red-ui-button-small" }, work, label);
    const tools = html(
      "div",
      { class: "loopwire-sheet-tools" },
      tool("Add job", () => this.#change(this.#sheet.rows.push([]) - 1, 0)),
      tool("Add resource", () => this.#change(0, this.#sheet.rows[0]!.push("") - 1)),
      tool("Clear", () => this.#replace(new Sheet())),
      html("span", { class: "loopwire-hint" }, HINT),
    );
    const file = tablePicker(
      JOB_LAYOUT,
      '"job" and "duration", or "job", "start" and "end"',
      (read) => void this.#import(read),
    );
    this.element.append(html("div", { class: "loopwire-sheet" }, this.#table), this.#general, tools, file, this.#notes);
    this.#showNotes();
    this.#draw();
  }

  readonly read = (): string => this.#sheet.text;

  /** The stored text may number its rows otherwise, so the mistake is found again in the rows that are shown. */
  readonly point = (fault: Fault | undefined): void => {
    this.#table.querySelector(".loopwire-mistake")?.remove();
    this.#table.querySelector(".loopwire-wrong-row")?.classList.remove("loopwire-wrong-row");
    const mistake = fault ? (this.#mistake() ?? fault.reason) : "";
    const [, number, reason = ""] = /^row (\d+): (.*)/s.exec(mistake) ?? [];
    const row = this.#table.rows[Number(number) - 1];
    this.#general.textContent = row ? "" : mistake;
    const cell = html("td", { class: "loopwire-wrong", colspan: this.#sheet.width + 1 }, html("div", {}, reason));
    row?.classList.add("loopwire-wrong-row");
    row?.after(html("tr", { class: "loopwire-mistake", role: "alert" }, html("th"), cell));
  };

  #mistake(): string | undefined {
    try {
      if (this.#sheet.text) readProblem(this.#sheet.text, "csv");
      return undefined;
    } catch (error) {
      return faultOf(error).reason;
    }
  }

  /** Replaces the table, or first asks for the order of its dates. Returns whether the text is a table with a header. */
  #import(text: string, dateOrder?: ReadOptions["dateOrder"]): boolean {
    const sheet = Sheet.from(text, { dateOrder });
    const [question, flag] = sheet?.mistake?.split(" Say which with --date-order") ?? [];
    if (flag === undefined) {
      if (sheet) this.#replace(sheet);
      return sheet !== undefined;
    }
    const answer = (label: string, order: ReadOptions["dateOrder"]): HTMLElement =>
      button({ class: "red-ui-button red-ui-button-small" }, () => this.#import(text, order), label);
    this.#notes.replaceChildren(
      html("div", {}, question!),
      answer("Day first", "dmy"),
      " ",
      answer("Month first", "mdy"),
    );
    return true;
  }

  #replace(sheet: Sheet): void {
    this.#sheet = sheet;
    this.#showNotes();
    this.#change(FIRST_JOB, 0);
  }

  #showNotes(): void {
    const notes = this.#sheet.notes.slice(0, MAX_NOTES);
    this.#notes.replaceChildren(...notes.map((note) => html("div", {}, note[0]!.toUpperCase() + note.slice(1))));
  }

  /** After a change to more than one cell. The focus goes to the given one. */
  #change(row: number, column: number): void {
    this.#draw();
    this.element.dispatchEvent(new Event("input", { bubbles: true }));
    this.#focus(row, column);
  }

  #focus(row: number, column: number): void {
    const input = this.#table.querySelector<HTMLInputElement>(`[data-cell="${row},${column}"]`);
    input?.focus();
    input?.select();
  }

  #draw(): void {
    const [head, ...body] = this.#sheet.rows.map((_, row) => this.#row(row));
    this.#table.replaceChildren(html("thead", {}, head!), html("tbody", {}, ...body));
  }

  #row(row: number): HTMLElement {
    const { rows, width } = this.#sheet;
    const remover = (label: string, work: () => void): HTMLElement =>
      button({ title: label, "aria-label": label }, work, html("i", { class: "fa fa-times" }));
    const cells = Array.from({ length: width }, (_, column) => {
      const isFixed = row < FIRST_JOB && column < FIRST_RESOURCE && (row === 0 || column === 0 || !rows[row]![column]);
      if (isFixed) return html("th", {}, rows[row]![column] ?? "");
      if (row > 0) return html("td", {}, this.#input(row, column));
      const remove = remover(`Remove resource ${column - FIRST_RESOURCE + 1}`, () => {
        this.#sheet.removeColumn(column);
        this.#change(0, Math.min(column, width - 2));
      });
      return html("th", { class: "loopwire-resource" }, html("div", {}, this.#input(row, column), remove));
    });
    const remove = remover(`Remove row ${row + 1}`, () => {
      rows.splice(row, 1);
      this.#change(Math.min(row, rows.length - 1), 0);
    });
    const last = row < FIRST_JOB ? html("th") : html("td", { class: "loopwire-remove" }, remove);
    return html("tr", row === 1 ? { class: "loopwire-available" } : {}, html("th", {}, `${row + 1}`), ...cells, last);
  }

  #input(row: number, column: number): HTMLElement {
    const { rows } = this.#sheet;
    const input = html("input", {
      type: "text",
      value: rows[row]![column] ?? "",
      spellcheck: "false",
      autocomplete: "off",
      "data-cell": `${row},${column}`,
      "aria-label": row === 0 ? "resource" : `${rows[0]![column] || "resource"}, row ${row + 1}`,
      ...(row === 0 && { placeholder: "name" }),
    });
    input.addEventListener("input", () => this.#sheet.fill(row, column, [[input.value]]));
    input.addEventListener("paste", (event) => this.#paste(event, row, column));
    input.addEventListener("keydown", (event) => {
      const step = ROW_STEPS[event.key];
      if (!step || event.ctrlKey || event.metaKey || event.isComposing) return;
      event.preventDefault();
      if (event.key === "Enter" && row === rows.length - 1) this.#change(rows.push([]) - 1, 0);
      else this.#focus(row + step, column);
    });
    return input;
  }

  #paste(event: ClipboardEvent, row: number, column: number): void {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (this.#import(text)) return event.preventDefault();
    const range = rangeIn(text);
    if (range.flat().length < 2) return;
    event.preventDefault();
    this.#sheet.fill(row, column, range);
    this.#change(row, column);
  }
}

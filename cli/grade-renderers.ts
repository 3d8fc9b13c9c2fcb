// The reports and the browser load when a file first needs them: an unchanged regrade needs neither.
import type { Renderers } from "../grader/batch/publish";
import type { Paper, PdfPrinter } from "../reports/pdf";

export class ReportRenderers implements Renderers {
  /** Why there are no PDFs. Marks matter more, so a missing browser is only reported. */
  excuse?: string;
  /** About the reports that this run has made. */
  readonly warnings: string[] = [];
  private printer?: Promise<PdfPrinter | undefined>;

  constructor(
    private readonly withPdfs: boolean,
    readonly paper: Paper = "a4",
  ) {}

  feedback: Renderers["feedback"] = async (result) => {
    const { html, warning } = (await import("../reports/html.js")).resultToPage(result);
    if (warning) this.warnings.push(`${result.student}: ${warning}`);
    return html;
  };

  classReport: Renderers["classReport"] = async (overview) =>
    (await import("../reports/class/report.js")).classReportToHtml(overview);

  writtenAnswers: Renderers["writtenAnswers"] = async (assignment, work) =>
    (await import("../reports/class/written-answers.js")).writtenAnswersToHtml(assignment, work);

  async pdf(html: string): Promise<Uint8Array | undefined> {
    if (!this.withPdfs) return undefined;
    this.printer ??= this.openPrinter();
    return (await this.printer)?.print(html);
  }

  async close(): Promise<void> {
    await (await this.printer?.catch(() => undefined))?.close();
  }

  private async openPrinter(): Promise<PdfPrinter | undefined> {
    const { PdfPrinter, NoBrowserError } = await import("../reports/pdf.js");
    try {
      const printer = await PdfPrinter.open({ paper: this.paper });
      if (printer.warning) this.warnings.push(printer.warning);
      return printer;
    } catch (error) {
      if (!(error instanceof NoBrowserError)) throw error;
      this.excuse = error.message;
      return undefined;
    }
  }
}

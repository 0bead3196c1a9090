import { PATIENT } from "./run";

type Attach = (worksheets: Excel.WorksheetCollection, handler: () => Promise<void>) => void;

/**
 * Passes Excel's events on to listeners. The handler is attached once and stays, so that listeners come and go without
 * a request, and no event falls between one listener and the next.
 */
export class Signal {
  private readonly listeners = new Set<{ listener: () => void }>();
  private attached = false;

  constructor(private readonly attach: Attach) {}

  listen(listener: () => void): () => void {
    const entry = { listener };
    this.listeners.add(entry);
    if (!this.attached) void this.start();
    return () => void this.listeners.delete(entry);
  }

  private async start(): Promise<void> {
    this.attached = true;
    try {
      // The pane may open while a cell is being edited, and nobody is waiting on this request.
      await Excel.run(PATIENT, (context) => {
        this.attach(context.workbook.worksheets, async () => {
          for (const { listener } of [...this.listeners]) listener();
        });
        return context.sync();
      });
    } catch (error) {
      // The next listener tries again.
      this.attached = false;
      console.error("Shearline could not listen to the workbook.", error);
    }
  }
}

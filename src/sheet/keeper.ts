import type { IWorkbookData } from "@univerjs/core";
import type { Text } from "../cells/text";
import type { Bar } from "./bar";
import { parseWork, UnreadableWork } from "./saved-work";
import { claimStore, openStore, type Store } from "./storage";
import { WORDS } from "./words";

const QUIET_MS = 400;

/** Keeps the work in the browser as it changes, and says so when it cannot. */
export class Keeper {
  private store?: Store;
  /** Why changes are not being kept, if they are not. */
  private obstacle?: Text;
  private serialise?: () => string;
  private timer?: ReturnType<typeof setTimeout>;
  private changes = 0;
  private changesKept = 0;

  constructor(private readonly bar: Bar) {}

  /** The work of the last visit, if there is any and it can be read. */
  async restore(): Promise<IWorkbookData | undefined> {
    try {
      this.store = await openStore();
      if (!(await claimStore())) this.stop(WORDS.otherTab);
      const kept = await this.store.read();
      return kept === undefined ? undefined : parseWork(kept);
    } catch (error) {
      if (error instanceof UnreadableWork) this.stop(WORDS.keptWorkUnread, error.text);
      else this.stop(WORDS.cannotKeep);
      return undefined;
    }
  }

  start(serialise: () => string): void {
    this.serialise = serialise;
    addEventListener("beforeunload", (event) => {
      if (this.changes === this.changesKept) return;
      void this.keep();
      event.preventDefault();
    });
    if (!this.obstacle) this.bar.showStatus(WORDS.kept);
  }

  noteChange(): void {
    if (!this.serialise) return;
    this.changes++;
    if (this.obstacle) return;
    this.bar.showStatus(WORDS.keeping);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.keep(), QUIET_MS);
  }

  /** Loads the page again on other work, or with `undefined` on the worked example. */
  async restartWith(work: string | undefined): Promise<void> {
    if (!this.store || this.obstacle === WORDS.otherTab) return this.bar.showMessage(this.obstacle ?? WORDS.cannotKeep);
    clearTimeout(this.timer);
    await this.store.write(work);
    this.serialise = undefined;
    this.changesKept = this.changes;
    location.reload();
  }

  async keep(): Promise<void> {
    if (this.obstacle || !this.store || !this.serialise) return;
    const { changes } = this;
    try {
      await this.store.write(this.serialise());
      this.changesKept = changes;
      if (changes === this.changes) this.bar.showStatus(WORDS.kept);
    } catch {
      this.bar.showStatus(WORDS.notKept);
      this.bar.showMessage(WORDS.cannotKeep);
    }
  }

  private stop(obstacle: Text, ...causes: Text[]): void {
    this.obstacle ??= obstacle;
    this.bar.showStatus(WORDS.notKept);
    this.bar.showMessage(...causes, obstacle);
  }
}

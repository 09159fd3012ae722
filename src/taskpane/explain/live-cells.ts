import { Cells } from "../../audit/formula/cells";
import { cannot } from "../../audit/formula/reasons";
import type { Grid } from "../../audit/formula/values";
import { areaOfBlock, fullAddress, parseAddress, sameName } from "../../workbook/address";
import type { Area, DefinedName, Position, Workbook } from "../../workbook/workbook";

/** No sheet's name can start with this, so it marks values whose place the host does not tell. */
const DETACHED = "[";

/** Stops a calculation until a reference has been read. */
class NotReadYet extends Error {
  constructor(readonly reference: string) {
    super(reference);
  }
}

/**
 * The open workbook as the audit's evaluator wants it. That evaluator does not wait, and the host answers only in time,
 * so a calculation is started again after each reference that it turns out to need.
 */
export class LiveCells extends Cells {
  private readonly grids = new Map<string, Grid>();

  constructor(
    private readonly workbook: Workbook,
    private readonly home: string,
    private readonly defined: readonly DefinedName[],
    dateSystem: 1900 | 1904,
  ) {
    super({ sheets: [], names: [], tables: [], records: new Map(), dateSystem });
  }

  async calculate<T>(calculation: () => T): Promise<T> {
    for (;;) {
      try {
        return calculation();
      } catch (error) {
        if (!(error instanceof NotReadYet)) throw error;
        const grid = await this.workbook.readReference(error.reference, this.home);
        if (!grid) throw cannot.resolve(error.reference);
        this.grids.set(error.reference, grid);
      }
    }
  }

  /** Where an area is in the workbook, if that is known. */
  placeOf(area: Area): Position | undefined {
    return area.sheet.startsWith(DETACHED) ? undefined : area;
  }

  override read(area: Area): Grid {
    if (this.placeOf(area)) return this.grid(fullAddress(area));
    const rows = this.grid(area.sheet.slice(DETACHED.length)).slice(area.row, area.row + area.rows);
    return rows.map((row) => row.slice(area.column, area.column + area.columns));
  }

  override spillAt({ sheet, row, column }: Position): Area {
    const corner = { sheet, row, column };
    return areaOfBlock(corner, this.grid(`${fullAddress(corner)}#`));
  }

  override resolve(reference: string, sheet: string): Area {
    const area = parseAddress(reference, sheet) ?? this.defined.find(({ name }) => sameName(name, reference))?.area;
    return area ?? this.resolveInTable(reference);
  }

  override resolveInTable(reference: string): Area {
    return areaOfBlock({ sheet: DETACHED + reference, row: 0, column: 0 }, this.grid(reference));
  }

  private grid(reference: string): Grid {
    const grid = this.grids.get(reference);
    if (!grid) throw new NotReadYet(reference);
    return grid;
  }
}

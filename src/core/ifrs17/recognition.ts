export interface Recognition {
  readonly fulfilment: number;
  readonly csm: number;
  readonly loss: number;
  readonly liability: number;
}

/** A group at initial recognition, from present values and any acquisition flows paid earlier (IFRS 17.32, 38, 47). */
export function recognise(inflows: number, outflows: number, riskAdjustment: number, acquisition = 0): Recognition {
  const fulfilment = outflows - inflows + riskAdjustment;
  const netOutflow = fulfilment + acquisition;
  const csm = Math.max(0, -netOutflow);
  return { fulfilment, csm, loss: Math.max(0, netOutflow), liability: fulfilment + csm };
}

/** The batches that office.js sends to Excel, run against plain objects whose members have the names used on the wire. */
const PATH = { workbook: 1, service: 2, method: 3, property: 4, indexer: 5, reference: 6, nothing: 7 };
const ACTION = { instantiate: 1, query: 2, method: 3, set: 4 };
/** Excel on the web's limit on a request. */
const LARGEST_REQUEST = 5 * 2 ** 20;

export function excelError(code: string, message: string) {
  return Object.assign(new Error(message), { code });
}

function member(target, name: string) {
  if (target === null) throw excelError("InvalidObjectPath", `${name} of a null object`);
  if (!(name in target)) throw excelError("ApiNotFound", `The simulated Excel has no ${name}`);
  return target[name];
}

const capitalised = (name: string) => name[0].toUpperCase() + name.slice(1);

async function query(target, fields: string[]) {
  if (target === null) return null;
  if (target.items) {
    const own = fields.map((field) => field.replace(/^items\//, ""));
    return { _Items: await Promise.all((await target.items()).map((item) => query(item, own))) };
  }
  const entries = fields.map(async (field) => [capitalised(field), await member(target, capitalised(field))]);
  return { ...(target.Id && { Id: target.Id, _Id: target.Id }), ...Object.fromEntries(await Promise.all(entries)) };
}

export interface Roots {
  workbook: object;
  service: object;
  /** Sees each action first, and may throw to make it fail. */
  onAction(name: string, args: unknown[]): void;
}

async function runBatch({ Actions, ObjectPaths }, roots: Roots) {
  const found = new Map<number, unknown>();
  const argumentsOf = ({ ArgumentInfo: { Arguments = [], ReferencedObjectPathIds: ids = [] } = {} }) =>
    Promise.all(Arguments.map((value, index) => (ids?.[index] ? resolve(ids[index]) : value)));

  async function follow(path) {
    if (path.ObjectPathType === PATH.workbook) return roots.workbook;
    if (path.ObjectPathType === PATH.service) return roots.service;
    if (path.ObjectPathType === PATH.nothing) return null;
    const parent = await resolve(path.ParentObjectPathId);
    if (parent === null) return null;
    if (path.ObjectPathType === PATH.property) return member(parent, path.Name);
    const [name, args] = [path.ObjectPathType === PATH.indexer ? "GetItem" : path.Name, await argumentsOf(path)];
    roots.onAction(name, args);
    return member(parent, name).apply(parent, args);
  }

  async function resolve(id: number) {
    if (!found.has(id)) found.set(id, await follow(ObjectPaths[id]));
    return found.get(id);
  }

  async function perform(action) {
    const target = await resolve(action.ObjectPathId);
    if (action.ActionType === ACTION.instantiate) return query(target?.items ? {} : target, []);
    if (action.ActionType === ACTION.query) return query(target, action.QueryInfo.Select ?? []);
    if (action.Name === "_KeepReference") return null;
    const [name, args] = [
      action.ActionType === ACTION.set ? `set${action.Name}` : action.Name,
      await argumentsOf(action),
    ];
    roots.onAction(name, args);
    return (await member(target, name).apply(target, args)) ?? null;
  }

  const Results: object[] = [];
  for (const action of Actions) {
    if (Object.values(ACTION).includes(action.ActionType))
      Results.push({ ActionId: action.Id, Value: await perform(action) });
  }
  return { Results };
}

/** As in Excel, the actions before one that fails stay done. */
export async function answerRequest(request: string, roots: Roots): Promise<string> {
  try {
    if (request.length > LARGEST_REQUEST)
      throw excelError("RequestPayloadSizeLimitExceeded", "The request is too large.");
    return JSON.stringify(await runBatch(JSON.parse(request), roots));
  } catch (error) {
    return JSON.stringify({ Error: { Code: error.code ?? "GeneralException", Message: error.message } });
  }
}

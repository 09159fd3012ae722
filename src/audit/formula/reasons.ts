import { type Text, text } from "../../cells/text";
import { AUDIT_LIMITS } from "../limits";

/** The audit cannot say what Excel would give. It never guesses. */
export class NotChecked extends Error {
  constructor(readonly text: Text) {
    super(text.en);
  }
}

const because = (en: string, es: string): NotChecked => new NotChecked(text(en, es));

// prettier-ignore
export const cannot = {
  parse: () => because("The formula cannot be parsed, or holds a broken reference.", "La fórmula no se puede interpretar, o tiene una referencia rota."),
  nest: () => because(`The formula passes the limit of ${AUDIT_LIMITS.nesting} levels of nesting.`, `La fórmula supera el límite de ${AUDIT_LIMITS.nesting} niveles de anidación.`),
  readSoLong: () => because(`The formula passes the limit of ${AUDIT_LIMITS.formulaLength} characters.`, `La fórmula supera el límite de ${AUDIT_LIMITS.formulaLength} caracteres.`),
  holdSoMany: () => because(`A range passes the limit of ${AUDIT_LIMITS.rangeCells} cells.`, `Un rango supera el límite de ${AUDIT_LIMITS.rangeCells} celdas.`),
  call: (name: string) => because(`The audit does not evaluate ${name}. Put that part in a cell of its own.`, `La auditoría no evalúa ${name}. Ponga esa parte en una celda aparte.`),
  callSo: (name: string) => because(`The audit does not evaluate ${name} with these arguments.`, `La auditoría no evalúa ${name} con estos argumentos.`),
  findFunction: (name: string) => because(`This version has no function RES.${name}.`, `Esta versión no tiene la función RES.${name}.`),
  resolve: (reference: string) => because(`${reference} refers to nothing in this workbook, or to several sheets.`, `${reference} no se refiere a nada de este libro, o se refiere a varias hojas.`),
  leaveTheBook: (reference: string) => because(`${reference} is in another workbook.`, `${reference} está en otro libro.`),
  useWholeColumns: () => because("It calculates over whole columns or rows.", "Calcula sobre columnas o filas completas."),
  useItself: () => because("The formula refers to its own cell.", "La fórmula se refiere a su propia celda."),
  useUnsaved: (cell: string) => because(`${cell} has a formula with no saved value.`, `${cell} tiene una fórmula sin valor guardado.`),
  passError: (name: string, error: string) => because(`An argument of RES.${name} holds the error ${error}.`, `Un argumento de RES.${name} contiene el error ${error}.`),
  knowLocale: () => because("The result depends on Excel's regional settings: it turns text into a number, a number into text, or sorts text.", "El resultado depende de la configuración regional de Excel: convierte texto en número o número en texto, u ordena texto."),
  findResult: (saved: string) => because(`The file holds no result for it (${saved}). Recalculate the workbook with the add-in, and save it.`, `El archivo no tiene su resultado (${saved}). Recalcule el libro con el complemento y guárdelo.`),
  beOtherVersion: (saved: string, own: string) => because(`It shows the version that calculated the workbook, "${saved}"; this audit is by version ${own}.`, `Muestra la versión que calculó el libro, "${saved}"; esta auditoría es de la versión ${own}.`),
};

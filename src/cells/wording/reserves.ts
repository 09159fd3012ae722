import { type Text, text } from "../text";
import { en, es } from "./phrase";

export const reserveMessages = {
  endsEarly: (start: string, end: string): Text =>
    text(
      `the cover ends on ${end}, not after its start on ${start}. Correct the dates.`,
      `la vigencia termina el ${end}, no después de su inicio el ${start}. Corrija las fechas.`,
    ),
  exceeds: (value: number, most: number): Text =>
    text(
      en`${value} is more than the ${most} that there is. Lower it.`,
      es`${value} supera lo que hay, que es ${most}. Redúzcalo.`,
    ),
  overdrawn: (amount: number): Text =>
    text(
      en`the reserve would be ${amount}. Draw or release no more than it holds.`,
      es`la reserva quedaría en ${amount}. No utilice ni libere más de lo que tiene.`,
    ),
  notBefore: (date: string, valuation: string): Text =>
    text(`${date} must be before ${valuation}.`, `${date} debe ser anterior a ${valuation}.`),
  columnToo: text(
    "the table has this column too. Keep one of the two.",
    "la tabla también tiene esta columna. Deje solo una de las dos.",
  ),
  fiveYears: text("give five factors, or their mean.", "indique cinco factores, o su media."),
  needsMargin: text(
    'the CSM needs "premium" (0 for TERMLIFE\'s new policies), "csm" or "close". For pensions of riesgos laborales, add "occupational", TRUE.',
    'el MSC requiere "premium" (0 para las pólizas nuevas de TERMLIFE), "csm" o "close". Para pensiones de riesgos laborales, agregue "occupational", VERDADERO.',
  ),
  noMargin: text(
    "pensions of riesgos laborales carry no CSM. Remove it.",
    "las pensiones de riesgos laborales no llevan MSC. Quítelo.",
  ),
  oneGroupOnly: text(
    "one figure cannot be shared across groups. Give a column instead.",
    "una sola cifra no se puede repartir entre grupos. Indique una columna.",
  ),
  nothingToShareBy: text(
    "no policy has a best estimate or units to share it by.",
    "ninguna póliza tiene mejor estimación ni unidades para repartirlo.",
  ),
  noGroup: text("It has no group, and was tested alone.", "No tiene grupo y se evaluó por separado."),
  negativeReserve: text("Its reserve is negative.", "Su reserva es negativa."),
};

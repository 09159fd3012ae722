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
  noGroup: text("It has no group, and was tested alone.", "No tiene grupo y se evaluó por separado."),
  negativeReserve: text("Its reserve is negative.", "Su reserva es negativa."),
};

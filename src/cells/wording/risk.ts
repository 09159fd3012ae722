import { text } from "../text";

export const riskMessages = {
  needsRunOff: text(
    'one figure says nothing of later years. Give a column from today, or add "driver" or "duration".',
    'una sola cifra no dice nada de los años siguientes. Indique una columna desde hoy, o agregue "driver" o "duration".',
  ),
  needsLoneCapital: text(
    "driver and duration take today's capital alone. Give one figure, or remove that option.",
    "driver y duration solo admiten el capital de hoy. Indique una sola cifra, o quite esa opción.",
  ),
  driverStartsAtZero: text(
    "its first value, today's, is blank or 0. Start it at today's level.",
    "su primer valor, el de hoy, está vacío o en 0. Empiece con el nivel de hoy.",
  ),
};

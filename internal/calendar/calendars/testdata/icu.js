// Asks ICU for the date of every day from 1583 to 2649, and writes a line wherever the day does not simply
// follow the last: calendar, civil date, year, month, day.
//
//	node icu.js | gzip -9n > icu.txt.gz
const lines = [`# ICU ${process.versions.icu}`];
for (const calendar of ["hebrew", "islamic-civil", "coptic", "indian"]) {
  const format = new Intl.DateTimeFormat("en", { calendar, timeZone: "UTC", year: "numeric", month: "numeric", day: "numeric" });
  const yearsOnly = calendar === "coptic" || calendar === "indian";
  let last = {};
  for (let t = Date.UTC(1583, 0, 1); t < Date.UTC(2650, 0, 1); t += 86400000) {
    const date = Object.fromEntries(format.formatToParts(t).map((part) => [part.type, part.value]));
    if (date.year !== last.year || (!yearsOnly && (date.month !== last.month || +date.day !== +last.day + 1))) {
      lines.push([calendar, new Date(t).toISOString().slice(0, 10), date.year, date.month, date.day].join("\t"));
    }
    last = date;
  }
}
console.log(lines.join("\n"));

package typed

import (
	"context"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"
	"sync"
	"testing"

	"almanac/compute"
	"almanac/edition"
	"almanac/internal/proof"
)

// coimbra is the frame of the Ephemerides of Coimbra: local mean time, from noon, on the mean equinox.
var coimbra = sync.OnceValues(func() (*edition.Edition, error) {
	return compute.Edition(context.Background(), edition.Spec{
		Year: 1848, Site: edition.Site{Latitude: 40.207222, Longitude: -8.429167},
		Time: edition.Time{Clock: "local-mean", Astronomical: true}, MeanEquinox: true, Tables: []string{"daily_planets"},
	})
})

// editionOf has only 1848, so that a stray year costs a test nothing.
func editionOf(year int, _ ...string) (*edition.Edition, error) {
	if year != 1848 {
		return nil, fmt.Errorf("there is no edition of %d", year)
	}
	return coimbra()
}

func check(table, csv string) (*proof.Report, error) {
	names := Names{}
	for words, id := range map[string]string{"Dia": "day", "Mês": "month", "janeiro": "january", "Ascensão reta": "right_ascension"} {
		names.Add(words, id)
	}
	return Check("t.csv", []byte(csv), Reference{Table: table, Year: 1848, Names: names, Edition: editionOf, Warn: func(string) {}})
}

// faultsOf lists a table's faults as "line kind correction".
func faultsOf(t *testing.T, table, csv string) (string, *proof.Report) {
	t.Helper()
	report, err := check(table, csv)
	if err != nil {
		t.Fatal(err)
	}
	var faults []string
	for _, f := range append(report.Faults, report.Unreadable...) {
		faults = append(faults, fmt.Sprint(f.Line, " ", f.Kind, " ", f.Correct))
	}
	return strings.Join(faults, "; "), report
}

// The Moon's longitudes of the Ephemerides of Coimbra for 1848, as its explanation (Coimbra 1849) quotes them.
const moonOf1848 = `Mês;Dia;Longitude
janeiro;1;222° 12′,89
»;2;234° 20′,13
»;3;246° 42′,55
»;4;259° 22′,54
»;5;272° 20′,98
»;6;285° 37′,14
`

func TestCoimbraOf1848HasAnOffsetAndNoMisprint(t *testing.T) {
	faults, report := faultsOf(t, "moon", moonOf1848)
	if faults != "" || report.Checked != 6 || len(report.Offsets) != 1 {
		t.Fatalf("got %+v", report)
	}
	// Against the Swiss Ephemeris, the book is from 0.02′ to 0.22′ high.
	if o := report.Offsets[0]; math.Abs(o.Least-0.02) > 0.03 || math.Abs(o.Greatest-0.22) > 0.03 {
		t.Errorf("the offset is %v", o)
	}
}

func TestMisprintsInCoimbraOf1848(t *testing.T) {
	for _, c := range [][3]string{
		{"272°", "273°", "6 wrong_digit 272° 20′,98"},
		{"42′,55", "24′,55", "4 swapped_digits 246° 42′,55"},
		{"42′,55", "72′,55", "4 wrong_digit 246° 42′,55"},
		{"22′,54", "22′,84", "5 wrong_digit 259° 22′,54"},
		{"12′,89", "13′,89", "2 wrong_digit 222° 12′,89"},
		{"234°", "2?4°", "3 unreadable 234° 20′,13"},
	} {
		typed := strings.Replace(moonOf1848, c[0], c[1], 1)
		if got, _ := faultsOf(t, "moon", typed); got != c[2] {
			t.Errorf("%s for %s gives %q, want %q", c[1], c[0], got, c[2])
		}
	}
}

func TestFewRowsAreHeldToOurValues(t *testing.T) {
	const sun = "date,longitude,Ascensão reta,declination,distance\n1848-01-01,280 17.56,281 11.85,23 03.56 S,0.9832403\n" +
		"1848-01-02,,282 18.12,,\n1848-01-03,,283 24.29,,\n"
	faults, report := faultsOf(t, "sun", sun)
	if faults != "" || report.Checked != 6 || math.Abs(report.Offsets[0].Mean+0.2) > 0.03 {
		t.Errorf("the book's Sun is 0.2′ low, but the report is %+v", report)
	}
	if got, _ := faultsOf(t, "sun", strings.Replace(sun, " S", " N", 1)); got != "2 wrong_sign 23 03.56 S" {
		t.Errorf("got %q", got)
	}
}

// month types January's declinations of the Moon with their A and B, as a theory that is smoothly off would give them.
func month(t *testing.T) [][]string {
	t.Helper()
	e, err := coimbra()
	if err != nil {
		t.Fatal(err)
	}
	moon := e.Table("moon")
	rows := [][]string{{"ut", "declination", "A", "B"}}
	for i, row := range moon.Rows[2:64] {
		of := func(id string) float64 { return float64(row[moon.Index(id)].N) }
		minutes := of("declination")/edition.ArcMinute + 0.2 + 0.15*math.Sin(float64(i)/5)
		units := int(math.Round(100 * math.Abs(minutes)))
		rows = append(rows, []string{
			edition.Instant(of("ut")).String(), fmt.Sprintf("%c%d %05.2f", "+ -"[1-int(math.Copysign(1, minutes))], units/6000, float64(units%6000)/100),
			fmt.Sprintf("%.3f", of("declination_a")/edition.One), fmt.Sprintf("%.1f", of("declination_b")/edition.One),
		})
	}
	return rows
}

func csvOf(rows [][]string) (text string) {
	for _, row := range rows {
		text += strings.Join(row, ",") + "\n"
	}
	return text
}

func TestSmoothOffsetIsReportedOnce(t *testing.T) {
	faults, report := faultsOf(t, "moon", csvOf(month(t)))
	if faults != "" || report.Checked != 3*62 || len(report.Offsets) != 1 || math.Abs(report.Offsets[0].Mean-0.2) > 0.02 {
		t.Errorf("got %+v", report)
	}
}

func TestSignOfBAndARunOfShiftedRows(t *testing.T) {
	rows := month(t)
	b := rows[9][3]
	rows[9][3] = otherSign(b)
	for i := 30; i < 33; i++ {
		rows[i][1] = rows[i+1][1]
	}
	_, report := faultsOf(t, "moon", csvOf(rows))
	var got []string
	for _, f := range report.Faults {
		got = append(got, fmt.Sprint(f.Line, " ", f.Column, " ", f.Kind))
	}
	const want = "10 declination_b wrong_sign; 31 declination shifted_row; 32 declination shifted_row; 33 declination shifted_row"
	if strings.Join(got, "; ") != want || strings.TrimPrefix(report.Faults[0].Correct, "+") != b {
		t.Errorf("got %v", report.Faults)
	}
}

func TestRebuildingFindsWhatFewRowsHide(t *testing.T) {
	rows := month(t)[:5]
	correct := rows[3][1]
	tenths := len(correct) - 2
	rows[3][1] = correct[:tenths] + string('0'+(correct[tenths]-'0'+5)%10) + correct[tenths+1:]
	if got, report := faultsOf(t, "moon", csvOf(rows)); got != "4 wrong_digit "+correct || report.Faults[0].Note != byRebuilding {
		t.Errorf("got %v, want %s", report.Faults, correct)
	}
}

func TestRowsBetweenOursAndHoursWithoutMarks(t *testing.T) {
	// Coimbra's 232°56.23′ for 2 January at noon is 15h31m44.9s; the clock here is Greenwich's.
	_, report := faultsOf(t, "moon", "ut,right ascension\n1848-01-02 12:34,15 31 45.5\n")
	if report.Checked != 1 || !report.Clean() {
		t.Errorf("got %+v", report)
	}
}

func TestTheWrongDayIsOneFault(t *testing.T) {
	typed := strings.NewReplacer("Longitude\n", "Longitude;hour\n", "\n", ";12\n").Replace(moonOf1848)
	if _, report := faultsOf(t, "moon", typed); len(report.Faults) != 1 || !strings.Contains(report.Faults[0].Note, "clock and day") {
		t.Errorf("got %v", report.Faults)
	}
}

func TestTablesThatCannotBeChecked(t *testing.T) {
	for _, c := range [][3]string{
		{"moon", "", "t.csv: "},
		{"moon", "ut,longitude\n", "no rows"},
		{"moon", "ut,longitude\n1848-01-02,\n", "no figure"},
		{"moon", "ut,price\n1848-01-02,3\n", "no column"},
		{"moon", "longitude,latitude\n3,4\n", "not dated"},
		{"moon", "date,longitude\n1848-01-02,3\n1848-02-30,4\n", "t.csv:3"},
		{"moon", "day,longitude\n1,3\n", "t.csv:2: day 1 has no month"},
		{"mon", "ut,longitude\n", `did you mean "moon"`},
		{"planets", "date,longitude\n1848-01-02,3\n", "needs a column body"},
	} {
		if _, err := check(c[0], c[1]); err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("%q gives %v, want %q", c[1], err, c[2])
		}
	}
}

func TestATableAsPeopleTypeIt(t *testing.T) {
	misprinted := strings.Replace(moonOf1848, "272°", "273°", 1)
	for how, changes := range map[string][]string{
		"dates in words":  {"Mês;Dia", "date", "janeiro;1", "1 de janeiro de 1848", "»;2", "2 jan.", "»;", "Jan "},
		"a row of units":  {"janeiro;1;222° 12′,89\n»;2", "jan.;;° ′\n;2"},
		"days as floats":  {";1;", ";1.0;", ";2;", ";2.0;"},
		"a closing fence": {"37′,14\n", "37′,14\n```\n"},
		"mixed spellings": {"234° 20′,13", "15h37m20,52s", "246° 42′,55", "246 42 33", "259° 22′,54", "2.593757E+02"},
	} {
		if got, _ := faultsOf(t, "moon", strings.NewReplacer(changes...).Replace(misprinted)); got != "6 wrong_digit 272° 20′,98" {
			t.Errorf("with %s: %q", how, got)
		}
	}
}

func TestHoursWithAndWithoutTheirMarks(t *testing.T) {
	// Coimbra's 281°11.85′, 282°18.12′ and 283°24.29′, in time.
	faults, report := faultsOf(t, "sun", "date;right_ascension\n1848-01-01;18 44 47,4\n1848-01-02;18h49m12s,5\n1848-01-03;18:53:37,2\n")
	if faults != "" || report.Checked != 3 {
		t.Errorf("got %+v", report)
	}
}

func TestMidnightAndNoonSideBySide(t *testing.T) {
	rows := month(t)
	rows[20][3] = otherSign(rows[20][3])
	for _, header := range []string{"day,month,declination,A,B,declination,A,B", "day,month,declination 0h,A,B,declination 12h,A,B"} {
		folded := [][]string{{header}, {",,° ′,′/h"}}
		for day := range 30 {
			folded = append(folded, slices.Concat([]string{fmt.Sprint(day + 2), "1"}, rows[2*day+1][1:], rows[2*day+2][1:]))
		}
		_, report := faultsOf(t, "moon", csvOf(folded))
		if f := report.Faults; report.Checked != 30*6 || len(f) != 1 || f[0].Line != 12 || f[0].Row != rows[20][0] || f[0].Column != "declination_b" {
			t.Errorf("under %s: %+v", header, report)
		}
	}
}

func TestNegativesAsALedgerWritesThem(t *testing.T) {
	rows := month(t)
	for _, manner := range []string{"(%s)", "%s-", "%s −"} {
		typed, negatives := [][]string{rows[0]}, []int{}
		for i, row := range rows[1:] {
			row = slices.Clone(row)
			for k := 1; k < len(row); k++ {
				if figure, negative := strings.CutPrefix(row[k], "-"); negative {
					if row[k] = fmt.Sprintf(manner, figure); k == 1 {
						negatives = append(negatives, i+1)
					}
				}
			}
			typed = append(typed, row)
		}
		if faults, report := faultsOf(t, "moon", csvOf(typed)); faults != "" || report.Checked != 3*(len(rows)-1) {
			t.Errorf("as %s: %q in %d figures", manner, faults, report.Checked)
		}
		spoilt := negatives[len(negatives)/2]
		typed[spoilt][1] = rows[spoilt][1][1:]
		if faults, _ := faultsOf(t, "moon", csvOf(typed)); faults != fmt.Sprint(spoilt+1, " wrong_sign ", rows[spoilt][1]) {
			t.Errorf("as %s, a lost sign gives %q", manner, faults)
		}
	}
}

func FuzzCheck(f *testing.F) {
	tables := []string{"moon", "moon_transits", "refraction", "ascensional_differences", "stars", "star_transits"}
	f.Add(uint8(0), moonOf1848)
	f.Add(uint8(0), "ut,declination,A,B\n1848-01-02 12:34,15 31 S,1e-3,(2)\n1848-01-03,-15°,3-,x\n")
	f.Add(uint8(0), "date;longitude;A;B;longitude;A;B\n2 de janeiro;234 20,13;30,6;9;240 29;31;9\n")
	f.Add(uint8(1), "date;meridian_passage;A;B\n1848-01-01;20h 40',2;1,960;+2,0\n")
	f.Add(uint8(2), refraction)
	f.Add(uint8(3), ascensional)
	f.Add(uint8(4), stars)
	f.Add(uint8(5), florentineTransits)
	f.Fuzz(func(t *testing.T, table uint8, csv string) {
		report, err := check(tables[int(table)%len(tables)], csv)
		if err != nil {
			return
		}
		if err := report.WriteJSON(io.Discard); err != nil || report.Checked == 0 {
			t.Errorf("%d figures were checked; %v", report.Checked, err)
		}
	})
}

package typed

import (
	"fmt"
	"strings"
	"testing"

	"almanac/compute"
	"almanac/edition"
)

// The Moon of January 1848, spelt as Coimbra 1849 spells it.
const moonAsSpelt = "Mês;Dia;Longitude\njaneiro;1;222°.12',89\n;2;234.20,13\n;3;246 .42 ,55\n;4;259 .22,54\n;5;272 .20 ,98\n;6;285 .37,14\n"

// Coimbra 1849, the table of ascensional differences, from 14°. It prints the hours only where they change.
const ascensional = `declination;0′;10′;20′
14°;0h 48',67;0h 49',28;0h 49',89
15;52,36;52,98;53,60
16;56,11;56 ,74;57 ,37
17;0 59,91;1 0,55;1 1,19
18;1 3,77;4 ,42;5,07
19;7,69;8,35;9,01
20;11,67;12,34;13,01
21;15,73;16,41;17,10
`

// Florence 1799, table X, in two parts across.
const refraction = `altitude;refraction;altitude;refraction
7;7 19,8;8 24;6 11,1
7 12;7 8,6;8 36;6 3
7 24;6 57,9;8 48;5 55,2
7 36;6 47,7;9;5 47,7
7 48;6 37,9;9 12;5 40,4
8;6 28,6;9 24;5 33,4
8 12;6 19,8;9 36;5 26,8
`

// Coimbra 1849, the stars of the lunar distances on 1 January 1848.
const stars = `star;longitude;latitude
hamal;35°.32',185;+ 9°.57',70
aldebaran;67 .39 ,815;— 5 .28,80
regulus;147 .43,045;+ 0 .27 ,60
spica;201 .43,145;— 2. 2,28
antares;247 .38 ,345;— 4 .32 ,48
sadalmelik;331 .13,985;+ 10 .40,50
`

// Coimbra 1849, the aberration in longitude.
const aberration = "sun_longitude;aldebaran\n0°;∓0',130\n10;0,182\n20;0,228\n30;0,267\n40;0,298\n50;0,320\n60;0,332\n"

// Each table is a volume's own. It is clean as printed, and each slip is mended.
func TestTheOldVolumesAsTheyAreWritten(t *testing.T) {
	const venus = "body;date;right_ascension;declination\nvenus;1848-01-01;232.46,70;−16. 1,71\n;1848-01-02;233.54,06;16.18,31\n" +
		";1848-01-03;235. 1,80;16.34,66\n;1848-01-04;236. 9,93;16.50,75\n"
	for _, c := range []struct {
		table, csv         string
		figures            int
		right, slip, found string
	}{
		{"moon", moonAsSpelt, 6, "272 .20", "273 .20", "6 wrong_digit 272 .20 ,98"},
		{"moon", strings.TrimSuffix(moonAsSpelt, ";6;285 .37,14\n"), 5, ".12'", ".13'", "2 wrong_digit 222°.12',89"},
		{"moon", "date;longitude\n1848-01-01;7s 12° 12′ 53″\n1848-01-02;7ˢ 24° 20′ 08″\n1848-01-03;8 6 42 33\n", 3, "7ˢ", "6ˢ", "3 wrong_digit 7ˢ 24° 20′ 08″"},
		{"planets", venus, 8, "16.34", "16.43", "4 swapped_digits 16.34,66"},
		{"moon_transits", "date;meridian_passage;A;B\n1848-01-01;20h 40',2;1,960;+2,0\n", 3, "40'", "46'", "2 wrong_digit 20h 40',2"},
		{"ascensional_differences", ascensional, 24, "8,35", "8,85", "7 wrong_digit 8,35"},
		{"refraction", refraction, 14, "5 55,2", "6 55,2", "4 wrong_digit 5 55,2"},
		{"stars", "star;longitude;annual\nhamal;35°.32',185;+0',83621\nspica;201 .43,145;0,83701\n", 4, "0,837", "0,387", "3 swapped_digits 0,83701"},
		{"star_aberration", aberration, 7, "0,267", "0,287", "5 wrong_digit 0,267"},
		{"rising_corrections", "declination;21′;24′\n19°;2,02;2,31\n20;2,04;2,34\n21;2,07;2,37\n22;2,10;2,40\n", 8, "2,37", "2,73", "4 swapped_digits 2,37"},
		{"stars", stars, 12, "147 .43", "147 .34", "4 swapped_digits 147 .43,045"},
	} {
		if faults, report := faultsOf(t, c.table, c.csv); faults != "" || report.Checked != c.figures || report.Partial {
			t.Errorf("%s as printed: %+v", c.table, report)
		}
		if got, _ := faultsOf(t, c.table, strings.Replace(c.csv, c.right, c.slip, 1)); got != c.found {
			t.Errorf("%s with %s: got %q, want %q", c.table, c.slip, got, c.found)
		}
	}
}

func TestStarsAtTheHeadsOfColumns(t *testing.T) {
	// Each time is the star's right ascension in 1848 less the sidereal time at noon.
	const transits = "month;aldebaran;sirius\njanuary;9or 44';11or 55'\nfebruary;7 42;9 35\n"
	if got, report := faultsOf(t, "star_transits", transits); got != "3 swapped_digits 9 53" || report.Checked != 4 {
		t.Errorf("got %q in %+v", got, report)
	}
}

// Florence 1799, the transits of the stars in 1797, in apparent time from noon.
const florentineTransits = `;polaris;aldebaran;sirius;procyon;arcturus;antares;0° di ♈
january;6or 0';9or 33';11or 45';12or 38';19or 15';21or 26';5or 9'
april;0 8;3 39;5 51;6 43;13 20;15 30;23 15
may;22 16;1 48;4 0;4 52;11 29;13 38;21 24
july;18 9;21 38;23 52;0 46;7 23;9 33;17 17
Novemb.;10 24;13 54;16 5;16 58;23 35;1 49;9 31
`

func TestTransitsInApparentTime(t *testing.T) {
	e, err := compute.Edition(t.Context(), edition.Spec{
		Year: 1797, Site: edition.Site{Latitude: 43.775, Longitude: 11.25}, Time: edition.Time{Clock: "local-mean", Astronomical: true},
	})
	if err != nil {
		t.Fatal(err)
	}
	said := ""
	report, err := Check("t.csv", []byte(strings.Replace(florentineTransits, "13 54", "13 45", 1)), Reference{
		Table: "star_transits", Year: 1797, Names: Names{"novembre": {"november"}},
		Edition: func(int, ...string) (*edition.Edition, error) { return e, nil }, Warn: func(message string) { said = message },
	})
	if err != nil {
		t.Fatal(err)
	}
	if len(report.Faults) != 1 || report.Faults[0].Correct != "13 54" || report.Checked != 30 || !strings.Contains(said, "apparent solar time") {
		t.Errorf("got %v in %d figures, and %q", report.Faults, report.Checked, said)
	}
	if !strings.Contains(report.NotChecked[0], "0° di ♈") {
		t.Errorf("the column that is no star is not named in %q", report.NotChecked)
	}
}

func TestRowsRepeatedOrLeftOut(t *testing.T) {
	const third = "»;3;246° 42′,55\n"
	for _, c := range [][4]string{
		{"moon", moonOf1848, third, "5 repeated_row |4 missing_row "},
		{"refraction", "altitude;refraction\n7;7 19,8\n7 12;7 8,6\n7 24;6 57,9\n7 36;6 47,7\n7 48;6 37,9\n", "7 24;6 57,9\n", "5 repeated_row |4 missing_row "},
	} {
		twice, _ := faultsOf(t, c[0], strings.Replace(c[1], c[2], c[2]+c[2], 1))
		never, _ := faultsOf(t, c[0], strings.Replace(c[1], c[2], "", 1))
		if got := twice + "|" + never; got != c[3] {
			t.Errorf("%s: got %q, want %q", c[0], got, c[3])
		}
	}
}

func TestUncheckedRowsNeverEndOnABareNoFaults(t *testing.T) {
	rows := month(t)
	for _, c := range [][2]string{
		{"stars", stars + "vulcan;3 4,5;\n"},
		{"moon", "date;longitude;price\n1848-01-01;222 12,89;3\n"},
		{"moon", csvOf(append(rows[:20:20], rows[40:]...))},
	} {
		var text strings.Builder
		if faults, report := faultsOf(t, c[0], c[1]); faults != "" || report.WriteText(&text) != nil ||
			strings.Contains(text.String(), "no faults") || !strings.Contains(text.String(), "some were not checked") {
			t.Errorf("%s gives %q and %q", c[0], faults, text.String())
		}
	}
}

func TestSeveralYearsInOneFile(t *testing.T) {
	first, _ := coimbra()
	spec := first.Spec
	spec.Year, spec.Tables = 1849, nil
	second, err := compute.Edition(t.Context(), spec)
	if err != nil {
		t.Fatal(err)
	}
	editions := map[int]*edition.Edition{1848: first, 1849: second}
	for _, layout := range []string{"2006-01-02", "2 January"} {
		csv := "date;longitude\n"
		for _, sun := range []struct {
			*edition.Table
			first, end int
		}{{first.Table("sun"), 356, 366}, {second.Table("sun"), 0, 10}} {
			for i, row := range sun.Rows[sun.first:sun.end] {
				degrees := float64(row[sun.Index("longitude")].N) / edition.Degree
				if sun.first+i == 6 {
					degrees++
				}
				csv += fmt.Sprintf("%s;%.4f\n", edition.Instant(row[sun.Index("date")].N*edition.Day).Time().Format(layout), degrees)
			}
		}
		names := Names{"january": {"january"}, "december": {"december"}}
		report, err := Check("t.csv", []byte(csv), Reference{Table: "sun", Year: 1848, Names: names,
			Edition: func(year int, _ ...string) (*edition.Edition, error) { return editions[year], nil }})
		if err != nil || report.Checked != 20 || len(report.Faults) != 1 || report.Faults[0].Line != 18 {
			t.Errorf("with dates as %s: %+v, %v", layout, report, err)
		}
	}
}

func TestDatesWithTheMonthFirstGiveNoErrata(t *testing.T) {
	_, report := faultsOf(t, "moon", "date;longitude\n01/01/1848;222 12,89\n01/02/1848;234 20,13\n01/03/1848;246 42,55\n01/04/1848;259 22,54\n")
	if len(report.Faults) != 1 || !strings.Contains(report.Faults[0].Note, "day first") || report.Errata().Errata != nil {
		t.Errorf("got %v", report.Faults)
	}
}

func TestAnAmbiguousDecimalCommaIsWarnedOf(t *testing.T) {
	said := ""
	_, err := Check("t.csv", []byte("date,longitude,latitude\n1848-01-01,222 12,89\n"),
		Reference{Table: "moon", Year: 1848, Edition: editionOf, Warn: func(message string) { said = message }})
	if err != nil || !strings.Contains(said, "t.csv:2") || !strings.Contains(said, "222 12,89") {
		t.Errorf("got %q and %v", said, err)
	}
}

package textfile

import (
	"strings"
	"testing"
)

func TestADecimalCommaNeverSplitsAFigureSilently(t *testing.T) {
	const refused, doubted, read = "refused", "doubted", "read"
	for text, want := range map[string]string{
		"time,observed,notes\n2027-03-14 21:10:05,77 10,9":                refused,
		"time,observed,notes\n21:10:05,77 10,9,":                          refused,
		"time,observed,notes\n21:10:05,77 10.5,haze\n21:12:05,77°10′,9":   refused,
		"time,observed,notes\n21:10:05,77,18":                             refused,
		"time,observed,notes\n21:10:05,77 10 54,5″":                       refused,
		"time,observed,sky\n21:10:05,77 10,9":                             refused,
		"time,observed,notes\n2027-03-14 21:10:05,5,77 10.9":              refused,
		"observed,temperature,notes\n77 10,9,12":                          refused,
		"observed,temperature\n77 10,9":                                   doubted,
		"observed,temperature\n77 10,9\n77 11.5,9":                        read,
		"observed,temperature,humidity\n77 10 54,12,80":                   read,
		"time,observed,notes\n21:10:05,77 10, 9":                          read,
		"time,observed,notes\n21:10:05,\"77 10,9\",3":                     read,
		"time,observed,sight\n21:10:05,77 10,1\n21:12:05,77 11,2":         read,
		"time;observed;notes\n21:10:05;77 10;9":                           read,
		"time,observed,notes\n21:10:05,77 10,2 clouds\n21:12:05,77 11,ok": read,
	} {
		got := read
		table, err := ParseTable("a.csv", []byte(text), []string{"time", "observed", "temperature"})
		switch {
		case err != nil && strings.Contains(err.Error(), "decimal comma splits"):
			got = refused
		case err != nil:
			t.Fatal(err)
		case table.Doubt != nil:
			got = doubted
		}
		if got != want {
			t.Errorf("%q is %s, want %s", text, got, want)
		}
	}
}

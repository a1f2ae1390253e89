package isbn

import (
	"strings"
	"testing"
)

func TestNumbersAsTheyAreTyped(t *testing.T) {
	for typed, want := range map[string]string{
		"978-0-306-40615-7":          "978-0-306-40615-7",
		"ISBN-13: 978 0 306 40615 7": "978-0-306-40615-7",
		"isbn 978–0‑306‑40615–7":     "978-0-306-40615-7",
		"9780306406157":              "9780306406157",
		"0-306-40615-2":              "978-0-306-40615-7",
		"080442957x":                 "9780804429573",
		"979-10-90636-07-1":          "979-10-90636-07-1",
	} {
		if got, err := Parse(typed); got != want || err != nil {
			t.Errorf("%q gives %q, %v", typed, got, err)
		}
	}
	for typed, want := range map[string]string{"0378-5955": "0378-5955", "ISSN 03785955": "0378-5955", "2434 561x": "2434-561X"} {
		if got, err := ParseISSN(typed); got != want || err != nil {
			t.Errorf("%q gives %q, %v", typed, got, err)
		}
	}
}

func TestAnyOneWrongDigitIsCaught(t *testing.T) {
	for right, parse := range map[string]func(string) (string, error){"9780306406157": Parse, "0306406152": Parse, "03785955": ParseISSN} {
		for i := range right {
			for _, digit := range "0123456789" {
				typed := right[:i] + string(digit) + right[i+1:]
				if _, err := parse(typed); (err == nil) != (typed == right) {
					t.Errorf("%s gives %v", typed, err)
				}
			}
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add("ISBN 978-0-306-40615-7")
	f.Add("0-306-40615-2")
	f.Add("0378-5955")
	f.Fuzz(func(t *testing.T, text string) {
		_, _ = Article("", text)
		if number, err := Parse(text); err == nil {
			if digits, err := Article(number, ""); err != nil || len(digits) != 13 || strings.Trim(digits, "0123456789") != "" {
				t.Errorf("%q gives %q, and then %q, %v", text, number, digits, err)
			}
		}
	})
}

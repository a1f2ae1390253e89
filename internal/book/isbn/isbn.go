// Package isbn reads the standard numbers of books (ISO 2108) and of serials (ISO 3297), and verifies their check digits.
package isbn

import (
	"regexp"
	"strings"

	"almanac/internal/diag"
)

var (
	label     = regexp.MustCompile(`^E?-?IS[BS]N(-?1[03]\b)?\s*:?`)
	separator = regexp.MustCompile(`[\s\p{Z}\p{Pd}\p{Cf}−.]+`)
)

// tidy returns a number without its label, with plain hyphens between its groups, and its characters alone.
func tidy(text string) (grouped, digits string) {
	grouped = label.ReplaceAllString(strings.ToUpper(strings.TrimSpace(text)), "")
	grouped = strings.Trim(separator.ReplaceAllString(grouped, "-"), "-")
	return grouped, strings.ReplaceAll(grouped, "-", "")
}

// Parse returns an ISBN in its 13 digits, grouped as it was typed. One of 10 digits takes the prefix 978.
func Parse(text string) (string, error) {
	grouped, digits := tidy(text)
	switch {
	case regexp.MustCompile(`^97[89]\d{10}$`).MatchString(digits):
		return grouped, verify("ISBN", grouped, modulo10(digits[:12]))
	case regexp.MustCompile(`^\d{9}[\dX]$`).MatchString(digits):
		prefix := "978"
		if grouped != digits {
			prefix += "-"
		}
		return prefix + grouped[:len(grouped)-1] + modulo10("978"+digits[:9]), verify("ISBN", grouped, modulo11(digits[:9]))
	}
	return "", diag.Errorf("%.40q is not an ISBN", text).Hintf("it has 13 digits and begins with 978 or 979, as in 978-0-306-40615-7")
}

// ParseISSN returns an ISSN as two groups of four.
func ParseISSN(text string) (string, error) {
	_, digits := tidy(text)
	if !regexp.MustCompile(`^\d{7}[\dX]$`).MatchString(digits) {
		return "", diag.Errorf("%.40q is not an ISSN", text).Hintf("it has 8 digits, of which the last may be X, as in 0378-5955")
	}
	grouped := digits[:4] + "-" + digits[4:]
	return grouped, verify("ISSN", grouped, modulo11(digits[:7]))
}

// Article returns the 13 digits that a book's bars show: its ISBN, or else its ISSN under the prefix of serials.
func Article(isbn, issn string) (string, error) {
	if isbn != "" {
		grouped, err := Parse(isbn)
		return strings.ReplaceAll(grouped, "-", ""), err
	}
	grouped, err := ParseISSN(issn)
	if err != nil {
		return "", err
	}
	digits := "977" + grouped[:4] + grouped[5:8] + "00"
	return digits + modulo10(digits), nil
}

func verify(kind, number, check string) error {
	if strings.HasSuffix(number, check) {
		return nil
	}
	return diag.Errorf("the %s %s fails its check: those digits would end in %s", kind, number, check).
		Hintf("any one of its digits may be mistyped; copy it again from the agency's notice")
}

// modulo10 weighs the digits by 1 and 3 in turn.
func modulo10(digits string) string {
	sum := 0
	for i, digit := range digits {
		sum += int(digit-'0') * (1 + 2*(i%2))
	}
	return string("0987654321"[sum%10])
}

// modulo11 weighs the digits by 2, 3, 4 and so on, from the right.
func modulo11(digits string) string {
	sum := 0
	for i, digit := range digits {
		sum += int(digit-'0') * (len(digits) + 1 - i)
	}
	return string("0X987654321"[sum%11])
}

package archive

import "testing"

func FuzzRecord(f *testing.F) {
	f.Add("2027-coimbra-pt-coimbra-a4-1_57ff97ccd769e02f_filed")
	f.Add("2027-coimbra-pt-coimbra-a4-12.errata-3_57ff97ccd769e02f0123456789abcdef_forgotten")
	f.Fuzz(func(t *testing.T, name string) {
		if r, ok := parseRecord(name); ok && (r.name() != name || compareClaims(r.claim, r.claim) != 0) {
			t.Errorf("%q is read as %q", name, r.name())
		}
	})
}

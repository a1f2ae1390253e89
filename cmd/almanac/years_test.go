package main

import "testing"

func TestARangeOfYearsMayEndInTwoDigits(t *testing.T) {
	for text, want := range map[string][2]int{"2027-28": {2027, 2028}, "2027/36": {2027, 2036}, "2099–01": {2099, 2101}, "2027..2028": {2027, 2028}, "2028-27": {}} {
		if first, last, _, err := parseYears(text); (err != nil) != (want[0] == 0) || err == nil && [2]int{first, last} != want {
			t.Errorf("%s: got %d to %d, %v", text, first, last, err)
		}
	}
}

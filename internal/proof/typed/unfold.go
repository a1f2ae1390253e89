package typed

import (
	"cmp"
	"slices"
	"strings"

	"almanac/edition"
	"almanac/internal/input/textfile"
)

// unfolded gives 0h and 12h a row each, if the table has them side by side as the book does. A
// column is for 12h if its head says so, or if it repeats a column on its left; A and B go with
// the value before them. Any other table is returned as it is.
func unfolded(file *textfile.Table, ours *edition.Table, names Names) *textfile.Table {
	keys, hours := make([]string, len(file.Keys)), make([]string, len(file.Keys))
	for i, key := range file.Keys {
		if keys[i] = key; names[key] == nil {
			keys[i], hours[i] = cutHour(key)
		}
	}
	ids := names.columnIDs(keys, ours)
	if slices.Contains(ids, "ut") || slices.Contains(ids, "hour") {
		return file
	}
	folded := false
	for i, id := range ids {
		switch _, letter := cutCoefficient(keys[i]); {
		case ours.Index(id) < 0 || !isMeasure(ours.Columns[ours.Index(id)]):
			hours[i] = ""
		case hours[i] == "" && letter != "" && i > 0 && hours[i-1] != "":
			hours[i] = hours[i-1]
		case hours[i] == "" && slices.Contains(ids[:i], id):
			hours[i] = "12"
		default:
			folded = folded || hours[i] != ""
			hours[i] = cmp.Or(hours[i], "0")
		}
		folded = folded || hours[i] == "12"
	}
	if !folded {
		return file
	}
	return aRowAnHour(file, ids, keys, hours)
}

// aRowAnHour deals each row's cells out by the hours of their columns. Those with no hour go into both rows.
func aRowAnHour(file *textfile.Table, ids, keys, hours []string) *textfile.Table {
	long := *file
	long.Keys, long.Header.Cells, long.Rows = []string{"hour"}, []string{"hour"}, nil
	target := make([]int, len(ids))
	for i, id := range ids {
		if first := slices.Index(ids, id); hours[i] != "" && hours[first] != hours[i] {
			target[i] = target[first]
			continue
		}
		target[i] = len(long.Keys)
		long.Keys, long.Header.Cells = append(long.Keys, cmp.Or(id, keys[i])), append(long.Header.Cells, file.Header.Cells[i])
	}
	for _, row := range file.Rows {
		for _, hour := range []string{"0", "12"} {
			if !slices.Contains(hours, hour) {
				continue
			}
			cells := make([]string, len(long.Keys))
			if hasDigit(row) {
				cells[0] = hour
			}
			for i, text := range row.Cells {
				if hours[i] == "" || hours[i] == hour {
					cells[target[i]] = text
				}
			}
			long.Rows = append(long.Rows, textfile.Row{Place: row.Place, Cells: cells})
		}
	}
	return &long
}

// cutHour parts "longitude_12h" into "longitude" and "12".
func cutHour(key string) (rest, hour string) {
	words := strings.Split(key, "_")
	for i, word := range words {
		if hour := strings.TrimSuffix(word, "h"); len(words) > 1 && (hour == "0" || hour == "12") {
			return strings.Join(slices.Delete(words, i, i+1), "_"), hour
		}
	}
	return key, ""
}

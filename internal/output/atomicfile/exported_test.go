package atomicfile

import (
	"strings"
	"testing"
	"testing/iotest"

	"almanac/internal/schema"
)

// No file is taken for an exported table unless it begins with that table's first head.
func FuzzExported(f *testing.F) {
	f.Add("risings", "ut,body,event,azimuth,altitude\n2027-01-01T00:01:30.950Z,neptune,set,269.71883106,-0.56698275\n")
	f.Add("risings", "ut,body,event,azimuth,altitude\n,sun,set,1.00000000,\n,\"a,b\",set,,\n,sun,set,269.7,\n")
	f.Add("calendar", "key,value\nyear,2027\n")
	f.Fuzz(func(t *testing.T, id, text string) {
		table := schema.Find(id)
		if table == nil {
			return
		}
		exported := isExported(table, strings.NewReader(text))
		if exported != isExported(table, iotest.OneByteReader(strings.NewReader(text))) {
			t.Errorf("%q is judged otherwise when no line of it can be skipped", text)
		}
		if !exported {
			return
		}
		if start := strings.TrimLeft(text, "\"\r\n"); !strings.HasPrefix(start, table.Columns[0].ID) && !strings.HasPrefix(start, "key") {
			t.Errorf("%q is taken for the table %s", text, id)
		}
	})
}

package compose

import "testing"

func TestATableUsesAllItsParts(t *testing.T) {
	g := &grid{parts: 4, cluster: usualCluster}
	for count := g.parts; count < 100; count++ {
		parts, dealt := g.box(make([]tableLine, count)).parts, 0
		for _, part := range parts {
			dealt += len(part)
		}
		if len(parts) != g.parts || dealt != count {
			t.Errorf("%d of %d lines stand in %d parts", dealt, count, len(parts))
		}
	}
}

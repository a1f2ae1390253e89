package compose

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"sync"
	"sync/atomic"
	"testing"
	"testing/fstest"

	"almanac/internal/book"
	"almanac/internal/press/page"
)

const sidedSections = `include: [pages/formats.yaml, pages/front.yaml]
sections:
  opening: {title: term.sun, front: true, opens: any, blocks: [text: {key: term.sun}]}
  index: {title: term.venus, contents: true, opens: any}
  either: {title: term.moon, opens: any, blocks: [text: {key: term.moon}]}
  left: {title: term.mars, opens: left, blocks: [text: {key: term.mars}]}
  right: {title: term.saturn, blocks: [table: {from: days, columns: [cell: serial]}]}
`

func sided(order []string) book.Settings {
	return book.Settings{Sections: order, Template: book.Source{Name: "toy.yaml", Files: fstest.MapFS{"toy.yaml": {Data: []byte(sidedSections)}}}}
}

func TestPagesThatAreDrawnEarlyHaveTheirOwnSidesAndFolios(t *testing.T) {
	r, e := rand.New(rand.NewPCG(1, 2)), toyEdition()
	for range 40 {
		order := []string{"opening", "contents", "index", "either", "left", "right"}
		r.Shuffle(len(order), func(i, j int) { order[i], order[j] = order[j], order[i] })
		order = order[:3+r.IntN(3)]
		doc, err := Book(e, sided(order))
		if err != nil {
			t.Fatal(order, err)
		}
		front := slices.IndexFunc(doc.Pages, func(p *page.Page) bool { return p.Label == "1" })
		for i, p := range doc.Pages {
			want := page.Roman(i + 1)
			if front >= 0 && i >= front {
				want = strconv.Itoa(i - front + 1)
			}
			if innerIsLeft := p.Area.X > doc.Width-p.Area.Right(); innerIsLeft != (i%2 == 0) || p.Label != want || front%2 == 1 {
				t.Fatalf("%v: page %d has the folio %s, want %s, and its margin at %.0f", order, i+1, p.Label, want, p.Area.X)
			}
		}
	}
}

func TestASinkGetsWhatABookWouldKeep(t *testing.T) {
	settings := sided([]string{"opening", "contents", "right", "left"})
	whole, err := Book(toyEdition(), settings)
	if err != nil {
		t.Fatal(err)
	}
	var taken sync.Map
	streamed, err := Stream(toyEdition(), settings, func(_ *page.Document, p *page.Page) error {
		taken.Store(p, printedLines(p))
		return nil
	})
	if err != nil || len(streamed.Pages) != len(whole.Pages) {
		t.Fatal(err)
	}
	for i, p := range streamed.Pages {
		got := printedLines(p)
		if lines, ok := taken.Load(p); ok {
			got = append(got, lines.([]string)...)
		} else if got != nil && p.Links == nil {
			t.Errorf("page %s was kept", p.Label)
		}
		if want := printedLines(whole.Pages[i]); !slices.Equal(got, want) {
			t.Errorf("page %s has %q, want %q", p.Label, got, want)
		}
	}
}

// The yearbook starts so: its first numbered page may be 1 or 2, and the next section begins on 3 either way.
func TestPagesAreDrawnEarlyOnceBothWaysMeet(t *testing.T) {
	settings := sided([]string{"contents", "either", "right"})
	var runsSet, drawnEarly atomic.Int64
	settings.Progress = func(share float64) {
		if share == 1 {
			runsSet.Add(1) // once before the contents are set, and once after
		}
	}
	if _, err := Stream(toyEdition(), settings, func(*page.Document, *page.Page) error {
		if runsSet.Load() == 0 {
			drawnEarly.Add(1)
		}
		return nil
	}); err != nil || runsSet.Load() == 0 || drawnEarly.Load() == 0 {
		t.Errorf("%d pages were drawn before all were set: %v", drawnEarly.Load(), err)
	}
}

package layout_test

import (
	"bytes"
	"context"
	"fmt"
	"log"

	"rsc.io/pdf"

	"almanac/compute"
	"almanac/edition"
	"almanac/layout"
)

func ExampleWrite() {
	e, err := compute.Edition(context.Background(), edition.Spec{
		Year: 2027,
		Site: edition.Site{Name: "Firenze", Latitude: 43.7731, Longitude: 11.2560},
		Time: edition.Time{Clock: "Europe/Rome"},
	})
	if err != nil {
		log.Fatal(err)
	}
	var book bytes.Buffer
	err = layout.Write(&book, e, layout.Settings{
		Template: layout.Source{Name: "firenze.yaml"},
		Language: layout.Source{Name: "it.yaml"},
		Sections: []string{"title", "year", "eclipse_list", "sundials"},
	})
	if err != nil {
		log.Fatal(err)
	}

	// Read back the title and the bookmarks.
	file, err := pdf.NewReader(bytes.NewReader(book.Bytes()), int64(book.Len()))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(file.Trailer().Key("Info").Key("Title").Text())
	for _, bookmark := range file.Outline().Child {
		fmt.Println("-", bookmark.Title)
	}
	// Output:
	// Effemeridi astronomiche per l’anno 2027: Firenze
	// - L’anno 2027
	// - Eclissi
	// - Orologi solari
}

func ExampleTables() {
	tables, err := layout.Tables(layout.Settings{Template: layout.Source{Name: "nautical.yaml"}, Sections: []string{"polaris"}})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(tables) // for edition.Spec.Tables
	// Output: [polaris]
}

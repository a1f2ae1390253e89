package main

import (
	"fmt"
	"log"
	"slices"
	"strings"

	"almanac/internal/proof"
)

// A tally counts what came of one device's pages.
type tally struct {
	// A page is refused if it is not recognised, or is one unreadable line.
	pages, refused, checked int
	// byClass leaves out the faults on those pages.
	byClass [classes]struct{ planted, reported, unreadable int }
	// misread counts the faults that are reported with other digits or letters than are printed.
	misread                      int
	falseAlarms, falseUnreadable int
}

// count takes the report on a picture of those pages, or nil. The faults were planted on the first of them.
func (t *tally) count(name string, shown []int, report *proof.Report, planted []fault) {
	note := func(what string, about ...any) {
		if *verbose {
			log.Println(name, what, about)
		}
	}
	if t.pages += len(shown); report == nil {
		t.refused += len(shown)
		return
	}
	t.checked += report.Checked
	findings := slices.Concat(report.Faults, report.Unreadable)
	for _, index := range shown {
		whole := func(f proof.Fault) bool {
			return f.Kind == proof.Unreadable && f.Correct == "" && (f.Index == 0 || f.Index == index+1)
		}
		if !slices.Contains(report.Seen, index+1) || slices.ContainsFunc(findings, func(f proof.Fault) bool { return f.Index > 0 && whole(f) }) {
			note("refused", index+1, findings[:min(1, len(findings))])
			if t.refused, findings = t.refused+1, slices.DeleteFunc(findings, whole); index == shown[0] {
				planted = nil
			}
		}
	}
	for _, f := range planted {
		counts := &t.byClass[f.class]
		counts.planted++
		switch i := slices.IndexFunc(findings, func(found proof.Fault) bool { return found.Index == shown[0]+1 && f.is(found) }); {
		case i < 0:
			note("missed", f)
		case findings[i].Kind == proof.Unreadable:
			counts.unreadable++
			note("unreadable", f, findings[i])
		default:
			if counts.reported++; !f.isReadAs(findings[i].Printed) {
				t.misread++
				note("misread", f, findings[i])
			}
		}
	}
	for _, found := range findings {
		switch {
		case found.Index == shown[0]+1 && slices.ContainsFunc(planted, func(f fault) bool { return f.is(found) }):
		case found.Kind == proof.Unreadable:
			t.falseUnreadable++
			note("false doubt", found)
		default:
			t.falseAlarms++
			note("FALSE ALARM", found)
		}
	}
}

// printTallies writes a table in Markdown. Each class of fault has those reported + those called unreadable / those planted.
func printTallies(names []string, tallies []tally) {
	fmt.Println("| device | pages | refused | figures checked | wrong figures | wrong words | faults of ink | misread | false alarms | false doubts |")
	fmt.Println(strings.Repeat("|---", 10) + "|")
	for i, t := range tallies {
		fmt.Printf("| `%s` | %d | %d | %d |", names[i], t.pages, t.refused, t.checked)
		for _, counts := range t.byClass {
			fmt.Printf(" %d + %d / %d |", counts.reported, counts.unreadable, counts.planted)
		}
		fmt.Printf(" %d | %d | %d |\n", t.misread, t.falseAlarms, t.falseUnreadable)
	}
}

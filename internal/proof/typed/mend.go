package typed

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"almanac/edition"
	"almanac/internal/proof"
)

// A correction is likely if it is within this many standard deviations of what was expected.
const likelyDeviations = 4

// report adds the column's misprints and its offset. If figures could only be held to ours, it returns how closely, and why.
func (c *column) report(report *proof.Report) (limit string) {
	var unchecked []int
	few := false
	for _, cells := range c.series {
		for i, x := range cells {
			if x.state == empty {
				if _, known := c.value(x.row.ours, x.volume.Index(c.ID)); known || !isBlank(x.text) {
					unchecked = append(unchecked, cmp.Or(c.line, x.Place.Line))
					report.Partial = true
				}
				continue
			}
			few = few || x.state == sound && x.evidence == byComputation
			if x.state != sound {
				fault := c.mend(cells, i)
				report.Add(fault)
				if fault.Kind == proof.Unreadable {
					continue
				}
			}
			report.Checked++
		}
	}
	if len(unchecked) > 0 {
		report.Skip(fmt.Sprintf("column %q in %s, where it or our own table is empty", c.head, lines(unchecked)))
	}
	size, unit := c.reportedUnit()
	if few {
		why := fmt.Sprintf("differences need %d rows", fewestRows)
		if c.listed {
			why = "a list has no differences"
		}
		limit = fmt.Sprintf("%s%s: %s", proof.Rounded(beyondFewRows*c.theory/size, 2), unit, why)
	}
	c.reportOffset(report, few)
	return limit
}

func (c *column) reportedUnit() (size float64, unit string) {
	switch {
	case c.isAngle():
		return edition.ArcMinute, "′"
	case c.Kind == edition.KindDuration:
		return edition.Second, " s"
	}
	return edition.One, ""
}

func (c *column) reportOffset(report *proof.Report, few bool) {
	residuals := c.collect(func(x *cell) float64 { return x.residual }, sound)
	if len(residuals) == 0 {
		return
	}
	size, unit := c.reportedUnit()
	mean, square := 0.0, 0.0
	for _, r := range residuals {
		mean += r / float64(len(residuals))
		square += r * r / float64(len(residuals))
	}
	switch {
	case c.astray:
		report.Add(proof.Fault{
			Kind: proof.Wrong, Address: edition.Address{Table: c.table, Column: c.ID}, Head: c.head,
			Note: fmt.Sprintf("the whole column is some %s from our computation, which is too far for an old theory; "+
				"check its dates, which are read day first, and the configuration's site, clock and day", proof.Amount(math.Sqrt(square)/size, unit)),
		})
	case math.Sqrt(square) > 2*c.rounding():
		round := func(x float64) float64 { return math.Round(x/size*1e8) / 1e8 }
		report.Offsets = append(report.Offsets, proof.Offset{
			Table: c.table, Column: c.ID, Head: c.head, Unit: unit, FewRows: few,
			Mean: round(mean), Least: round(slices.Min(residuals)), Greatest: round(slices.Max(residuals)),
		})
	}
}

// mend describes a misprint, with the simplest slip that explains it.
func (c *column) mend(cells []cell, i int) proof.Fault {
	x := cells[i]
	fault := proof.Fault{
		Line: cmp.Or(c.line, x.Place.Line), Address: edition.Address{Table: c.table, Row: x.key, Column: c.ID},
		RowLabel: x.label, Head: c.head, Printed: x.text, Note: x.evidence,
	}
	text := c.padded(x.whole, c.lastPlace)
	slip := c.likeliestSlip(text, x)
	from := c.shiftedFrom(cells, i)
	inRun := i > 0 && c.shiftedFrom(cells, i-1) >= 0 || i+1 < len(cells) && c.shiftedFrom(cells, i+1) >= 0
	switch {
	case from >= 0 && (slip == "" || inRun):
		fault.Kind, fault.Correct = proof.ShiftedRow, c.write(c.expected(x), text)
		fault.Note = fmt.Sprintf("it belongs to line %d, %s", cells[from].Place.Line, x.evidence)
	case slip == otherSign(text):
		fault.Kind, fault.Correct = proof.WrongSign, slip
	case slip != "":
		fault.Kind, fault.Correct = proof.Classify(text, slip), slip
	case x.state == garbled:
		fault.Kind, fault.Correct, fault.Note = proof.Unreadable, c.write(c.expected(x), c.example), "it is not a figure"
	default:
		fault.Kind, fault.Correct = proof.Wrong, c.write(c.expected(x), text)
	}
	if supplied, ok := strings.CutSuffix(x.whole, x.text); ok {
		fault.Correct = strings.TrimPrefix(fault.Correct, supplied)
	}
	return fault
}

// expected is what the volume's own theory gives for a cell.
func (c *column) expected(x cell) float64 {
	if c.Kind == edition.KindDirection {
		return math.Mod(x.ours+x.smooth+edition.Turn, edition.Turn)
	}
	return x.ours + x.smooth
}

// deviations returns how far a value is from what is expected of a cell.
func (c *column) deviations(value float64, x cell) float64 {
	return math.Abs(c.difference(value, x.ours+x.smooth)) / x.spread
}

// likeliestSlip returns the figure, one slip from text, that is nearest to what is expected; or "" if none is near.
func (c *column) likeliestSlip(text string, x cell) (likeliest string) {
	least := float64(likelyDeviations)
	for slip := range slips(text) {
		if value, ok := c.parse(slip); ok && c.deviations(value, x) < least {
			likeliest, least = slip, c.deviations(value, x)
		}
	}
	return likeliest
}

// shiftedFrom returns the row, within two of its own, to which a suspect figure belongs; or -1.
func (c *column) shiftedFrom(cells []cell, i int) int {
	if c.listed {
		return -1
	}
	for _, from := range []int{i - 1, i + 1, i - 2, i + 2} {
		if cells[i].state == suspect && from >= 0 && from < len(cells) && c.deviations(cells[i].printed, cells[from]) < likelyDeviations {
			return from
		}
	}
	return -1
}

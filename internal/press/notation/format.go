// Package notation rounds an edition's values and writes them as figures.
package notation

// A Format says how a value is written: as fields of decreasing size, such as 222 12,89.
type Format struct {
	Fields   []Field
	Decimals int  // of the last field
	Signed   bool // a positive value has its plus sign
	// Cycle is the value at which counting starts again from 0 (360°, 24 hours), or 0 if it never does.
	Cycle int64
}

// A Field is one group of digits.
type Field struct {
	// Size is what 1 in this field is worth, in the units of edition.Value.N.
	Size int64
	// Mark is its unit as printed, in the column's head or after the digits: one of ° ′ ″ d h m s, or nothing.
	// In the format of an instant, "d" is the day of the month.
	Mark string
}

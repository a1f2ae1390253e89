package picture

// A code stands for a run of zeros and a coefficient. Its bits include the coefficient's own, and are 0 if it is unused.
type code struct{ bits, coefficients, symbol, beforeLast uint8 }

// A huffman finds a JPEG's code by the bits that it begins with. The short ones lie close together, for speed.
type huffman struct {
	short [1 << shortCode]code
	long  [1 << longestCode]code
	// rows takes as one all the codes that lie whole in so many bits. It counts the coefficients before the last of them.
	rows [1 << shortCode]code
}

const shortCode, longestCode = 12, 16 // bits

// readHuffman reads the counts of the codes of each length, and then their symbols. It returns nil if they are damaged.
func readHuffman(data []byte) (h *huffman, rest []byte) {
	const endOfBlock = 0
	if len(data) < longestCode {
		return nil, nil
	}
	h, rest = new(huffman), data[longestCode:]
	next := 0
	for i, count := range data[:longestCode] {
		length, span := uint8(i+1), 1<<(longestCode-i-1)
		if int(count) > len(rest) || next+int(count)*span > len(h.long) {
			return nil, nil
		}
		for _, symbol := range rest[:count] {
			c := code{bits: length + symbol&15, coefficients: symbol>>4 + 1, symbol: symbol}
			if symbol == endOfBlock {
				c.coefficients = 64
			}
			for end := next + span; next < end; next++ {
				if length <= shortCode {
					h.short[next>>(longestCode-shortCode)] = c
				} else {
					h.long[next] = c
				}
			}
		}
		rest = rest[count:]
	}
	for start := range h.rows {
		for row := &h.rows[start]; row.bits < shortCode && row.coefficients < 64; {
			c := h.short[start<<row.bits%len(h.short)]
			if c.bits == 0 || row.bits+c.bits-c.symbol&15 > shortCode {
				break
			}
			*row = code{bits: row.bits + c.bits, coefficients: row.coefficients + c.coefficients, beforeLast: row.coefficients}
		}
	}
	return h, rest
}

// at returns the code at the top of a word.
func (h *huffman) at(bits uint64) code {
	if c := h.short[bits>>(64-shortCode)]; c.bits != 0 {
		return c
	}
	return h.long[bits>>(64-longestCode)]
}

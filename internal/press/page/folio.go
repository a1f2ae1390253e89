package page

// Roman returns a folio of the front matter.
func Roman(n int) string {
	text := ""
	for i, letters := range []string{"m", "cm", "d", "cd", "c", "xc", "l", "xl", "x", "ix", "v", "iv", "i"} {
		for worth := []int{1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1}[i]; n >= worth; n -= worth {
			text += letters
		}
	}
	return text
}

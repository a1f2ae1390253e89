package textfile

import (
	"slices"
	"strings"
)

// litter is what the file managers of macOS, Windows and KDE, and file servers, leave in a folder that they show.
var litter = []string{
	".ds_store", ".localized", "icon\r", "__macosx", ".appledouble",
	"thumbs.db", "ehthumbs.db", "desktop.ini", ".directory", "@eadir", ".@__thumb",
}

// IsLitter reports whether a path is, or lies in, something that a file manager made.
func IsLitter(path string) bool {
	for name := range strings.SplitSeq(strings.ToLower(path), "/") {
		if strings.HasPrefix(name, "._") || strings.HasSuffix(name, ":zone.identifier") || slices.Contains(litter, name) {
			return true
		}
	}
	return false
}

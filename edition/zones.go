package edition

// Zones are time zones from another release of the IANA database than the program's own.
type Zones struct {
	// Version is the release, such as "2027a", as the imprint names it.
	Version string `json:"version"`
	// Rules has the TZif file (RFC 9636) of each zone that the edition's clocks name.
	Rules map[string][]byte `json:"rules"`
}

package edition

// A Feast is the rule for one feast or public holiday.
//
// Of two feasts with the same Term that are both kept in a year, the later in Spec.Feasts replaces
// the earlier, and either replaces the movable feast of that Term. A holiday replaces nothing.
type Feast struct {
	Term string `json:"term,omitempty"` // the language files' key
	Name string `json:"name,omitempty"` // or else the words themselves
	// Holiday makes the day a public holiday.
	Holiday bool `json:"holiday,omitempty"`
	// Month and Day are its date. If Month is 0, it falls Day days after Easter.
	Month int `json:"month,omitempty"`
	Day   int `json:"day,omitempty"`
	// Weekday, from 1 for Monday to 7 for Sunday, puts it on the first such day on or after that date.
	Weekday  int      `json:"weekday,omitempty"`
	Transfer Transfer `json:"transfer,omitempty"`
	// First and Last are the years between which it is kept; 0 sets no limit.
	First int `json:"first,omitempty"`
	Last  int `json:"last,omitempty"`
}

// A Transfer is a rule that moves a feast from its date.
type Transfer string

// The transfers of the Roman calendar. The first four belong to the years before 1970.
const (
	// TransferLeapDay moves a feast a day later in a leap year.
	TransferLeapDay Transfer = "leap_day"
	// TransferTriduum moves a feast from Good Friday or Holy Saturday to the Monday after Low Sunday.
	TransferTriduum Transfer = "triduum"
	// TransferPaschal moves a feast from Holy Week or Easter week to the Monday after Low Sunday.
	TransferPaschal Transfer = "paschal"
	// TransferVigil moves a vigil from Sunday to the Saturday before.
	TransferVigil Transfer = "vigil"
	// TransferSolemnity moves a feast off a movable feast: from a Sunday to the Monday (before 1991,
	// the Saturday), and from another day or from Holy Week to the nearest free day.
	TransferSolemnity Transfer = "solemnity"
	// TransferAnnunciation is TransferSolemnity, but from Holy Week or Easter week it moves a feast
	// to the Monday after Low Sunday.
	TransferAnnunciation Transfer = "annunciation"
)

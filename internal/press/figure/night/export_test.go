package night

const (
	CivilTint        = civilTint
	NauticalTint     = nauticalTint
	AstronomicalTint = astronomicalTint
	MoonlitTint      = moonlitTint
	NightTint        = nightTint
)

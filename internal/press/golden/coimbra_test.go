package golden

import (
	"testing"

	"almanac/edition"
	"almanac/internal/book"
	"almanac/internal/press/pagetest"
)

func TestCoimbra(t *testing.T) {
	settings := book.Settings{
		Publisher: "Imprensa da Universidade", Logo: blackLogo(t, 30, 20), Errata: errata,
		Preface: "Estas efemérides seguem o plano das que o Observatório publicou a partir de 1803, e dão para cada dia " +
			"os lugares do Sol, da Lua e dos planetas.\n\nAgradece-se a notícia de qualquer erro.",
	}
	pagetest.Goldens(t, "coimbra", coimbra2026(t), settings, []pagetest.Case{
		{Section: "title"},
		{Section: "imprint"},
		{Section: "contents", With: []string{"preface", "sundials"}},
		{Section: "preface"},
		{Section: "signs"},
		{Section: "year"},
		{Section: "year_chart"},
		{Section: "eclipse_list"},

		{Section: "eclipses", Name: "solar", Table: "solar_eclipses", Row: "2026-08-12"},
		{Section: "eclipses", Name: "local", Table: "eclipse_places", Row: "2026-08-12"},
		{Section: "eclipses", Name: "elements", Table: "besselian_table", Row: "2026-08-12"},
		{Section: "eclipses", Name: "lunar", Table: "lunar_eclipses", Row: "2026-03-03"},

		// March, in which the clock changes.
		{Section: "months", Name: "sun", Label: "I", Table: "sun", Row: "2026-03"},
		{Section: "months", Name: "risings", Label: "II", Table: "sun", Row: "2026-02"}, // for its occultations
		{Section: "months", Name: "planets", Label: "III", Table: "planets", Index: 2},
		{Section: "months", Name: "moon_longitude", Label: "IV", Table: "moon", Index: 2},
		{Section: "months", Name: "moon_latitude", Label: "V", Table: "moon", Index: 2},
		{Section: "months", Name: "moon_right_ascension", Label: "VI", Index: 2},
		{Section: "months", Name: "moon_declination", Label: "VII", Index: 2},
		{Section: "months", Name: "distances_east", Label: "VIII", Index: 2},
		{Section: "months", Name: "distances_west", Label: "IX", Index: 2},
		{Section: "months", Name: "satellites", Label: "X", Index: 2},
		{Section: "months", Name: "satellites_in_glare", Label: "X", Index: 6},
		{Section: "calendar", Table: "daylight", Row: "2026-03"},

		{Section: "stars", Name: "mean", Table: "stars"},
		{Section: "stars", Name: "aberration", Table: "star_aberration"},
		{Section: "stars", Name: "apparent", Table: "star_places"},
		{Section: "star_transits"},

		{Section: "auxiliary_tables", Name: "time_and_arc", Table: "time_and_arc"},
		{Section: "auxiliary_tables", Name: "sidereal_and_mean", Table: "sidereal_and_mean"},
		{Section: "auxiliary_tables", Name: "interpolation", Table: "interpolation"},
		{Section: "auxiliary_tables", Name: "interpolation_factors", Table: "interpolation_factors"},
		{Section: "auxiliary_tables", Name: "ascensional_differences", Table: "ascensional_differences"},
		{Section: "auxiliary_tables", Name: "semidiurnal_arcs", Table: "semidiurnal_arcs"},
		{Section: "auxiliary_tables", Name: "rising_corrections", Table: "rising_corrections"},
		{Section: "auxiliary_tables", Name: "refraction", Table: "refraction"},
		{Section: "auxiliary_tables", Name: "moon_parallax", Table: "moon_parallax"},
		{Section: "auxiliary_tables", Name: "earth_figure", Table: "earth_figure"},
		{Section: "auxiliary_tables", Name: "precession", Table: "precession"},
		{Section: "auxiliary_tables", Name: "corresponding_altitudes", Table: "corresponding_altitudes"},
		{Section: "auxiliary_tables", Name: "prime_vertical", Table: "prime_vertical"},
		{Section: "auxiliary_tables", Name: "parabolic_comet", Table: "parabolic_comet"},

		{Section: "sundials", Name: "horizontal"},
		{Section: "sundials", Name: "vertical", Table: "declining_walls"},
		{Section: "tides"},
		{Section: "comet"},
		{Section: "explanation", Name: "1"},
		{Section: "explanation", Name: "2", Index: 1},
		{Section: "explanation", Name: "3", Index: 2},
		{Section: "explanation", Name: "4", Index: 3},
		{Section: "errata"},
	})
}

// The pages that turn round south of the equator, and those that 2026 lacks. They also try the other notation.
func TestCoimbraInTheSouth(t *testing.T) {
	settings := book.Settings{Language: book.Source{Name: "it.yaml"}, Sexagesimal: true, RightAscensionInArc: true}
	pagetest.Goldens(t, "coimbra-south", rio2019(t), settings, []pagetest.Case{
		{Section: "year_chart"},
		{Section: "eclipses", Name: "transit", Table: "transits"},
		{Section: "months", Name: "sun", Label: "I", Table: "sun", Row: "2019-02"},
		{Section: "sundials", Name: "horizontal"},
		{Section: "sundials", Name: "vertical", Table: "declining_walls"},
	})
}

// The pages whose tables are computed on request.
func TestCoimbraAfterFlorence(t *testing.T) {
	e := shared("portugal", edition.Spec{
		Year: 2026, Site: edition.Site{Name: "Coimbra", Latitude: 40.2072, Longitude: -8.4292},
		Time: edition.Time{Clock: "Europe/Lisbon", DeltaT: new(69.0)}, Establishment: new(2.25 * 3600), WallDeclination: new(25.0),
		Tables: []string{"heliacal_risings", "high_waters", "low_waters", "wall_dial", "wall_dial_hours", "wall_dial_lines"},
	})(t)
	pagetest.Goldens(t, "coimbra-florence", e, book.Settings{}, []pagetest.Case{
		{Section: "star_transits", Name: "heliacal", Table: "heliacal_risings"},
		{Section: "sundials", Name: "declining", Table: "wall_dial_hours"},
		{Section: "tides", Name: "high", Table: "high_waters"},
		{Section: "tides", Name: "low", Table: "low_waters"},
	})
}

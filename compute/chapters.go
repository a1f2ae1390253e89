package compute

import (
	"almanac/edition"
	"almanac/internal/schema"
)

// A chapter computes some of the edition's tables. They run side by side, in the order of the list.
type chapter struct {
	name string
	// A chapter has one of these: it runs once, or for each of the further places, whose rows are then joined in order.
	once    func(*year) (part, error)
	atPlace func(*year, *station) (part, error)
	// Or it has this, and runs after the rest, to read their tables.
	digest func(*year, *edition.Edition) (part, error)
	fills  tables
}

type tables = []*schema.Table

// chapters is the edition's table of contents. Only star_names is left out: it is made last, from all the rest.
var chapters = []chapter{
	// The longest start first, so that no core waits for another at the end.
	{name: "small bodies", once: (*year).smallBodies, fills: tables{schema.SmallBodies.Table, schema.SmallBodyOrbits.Table, schema.SmallBodyTracks.Table}},
	{name: "nautical risings", once: (*year).latitudeRisings, fills: tables{schema.LatitudeRisings.Table}},
	{name: "nautical hours", once: (*year).nauticalHours, fills: tables{schema.Nautical.Table, schema.NauticalHours.Table}},
	{name: "planets from the site", once: (*year).planetViews, fills: tables{schema.PlanetViews.Table}},
	{name: "eclipses", once: (*year).eclipses, fills: tables{
		schema.Eclipses.Table, schema.Contacts.Table, schema.EclipseLandmarks.Table, schema.EclipsePhases.Table,
		schema.SolarEclipses.Table, schema.EclipseConjunctions.Table, schema.BesselianElements.Table, schema.BesselianTable.Table,
		schema.CentralLines.Table, schema.EclipsePlaces.Table, schema.LunarEclipses.Table, schema.Transits.Table, schema.Occultations.Table}},
	{name: "risings", once: (*year).risings, fills: tables{schema.Risings.Table, schema.Days.Table, schema.MoonTransits.Table}},
	{name: "places' days", atPlace: (*year).placeYear, fills: tables{schema.PlaceRisings.Table, schema.PlaceTwilights.Table, schema.PlaceDays.Table}},
	{name: "phenomena", once: (*year).phenomena, fills: tables{schema.Phenomena.Table, schema.Seasons.Table, schema.ConjunctionLimits.Table}},
	{name: "lunar distances", once: (*year).lunarDistances, fills: tables{schema.LunarDistances.Table}},
	{name: "Jupiter's phenomena", once: (*year).jupiterPhenomena, fills: tables{schema.JupiterPhenomena.Table, schema.JupiterPassages.Table}},
	{name: "Jupiter's satellites", once: (*year).jupiterSatellites, fills: tables{
		schema.JupiterEclipses.Table, schema.JupiterPositions.Table, schema.JupiterMonths.Table}},

	{name: "apparitions", once: (*year).apparitions, fills: tables{schema.Apparitions.Table}},
	{name: "auxiliary tables", once: (*year).auxiliary, fills: tables{
		schema.TimeAndArc.Table, schema.SiderealAndMean.Table, schema.Interpolation.Table, schema.InterpolationFactors.Table,
		schema.AscensionalDifferences.Table, schema.SemidiurnalArcs.Table, schema.HourAngles.Table, schema.RisingCorrections.Table,
		schema.Refraction.Table, schema.RefractionPressure.Table, schema.RefractionTemperature.Table, schema.MoonParallax.Table,
		schema.EarthFigure.Table, schema.SiteFigure.Table, schema.Precession.Table, schema.PrecessionConstants.Table,
		schema.CorrespondingAltitudes.Table, schema.PrimeVertical.Table, schema.ParabolicComet.Table, schema.OmittedTables.Table}},
	{name: "calendar", once: (*year).calendar, fills: tables{
		schema.Calendar.Table, schema.CalendarDays.Table, schema.Feasts.Table, schema.EmberDays.Table, schema.ClockChanges.Table}},
	{name: "calendars", once: (*year).otherCalendars, fills: tables{
		schema.Calendars.Table, schema.CalendarFeasts.Table, schema.Eras.Table, schema.JulianDates.Table}},
	{name: "catalogues", once: (*year).catalogues, fills: tables{schema.Constellations.Table, schema.BrightStars.Table, schema.MessierObjects.Table}},
	{name: "comet", once: (*year).comet, fills: tables{schema.CometOrbit.Table, schema.Comet.Table}},
	{name: "diary", digest: (*year).diary, fills: tables{schema.Diary.Table}},
	{name: "dip", once: (*year).dips, fills: tables{schema.Dips.Table}},
	{name: "eclipses' bounds", once: (*year).eclipseBounds, fills: tables{schema.EclipseBounds.Table}},
	{name: "edition's record", once: (*year).editionRecord, fills: tables{schema.Edition.Table}},
	{name: "finder charts", once: (*year).finders, fills: tables{schema.Finders.Table, schema.FinderTracks.Table}},
	{name: "first wire", once: (*year).firstWire, fills: tables{schema.FirstWire.Table}},
	{name: "heliacal risings", once: (*year).heliacalRisings, fills: tables{schema.HeliacalRisings.Table}},
	{name: "Jupiter's courses", once: (*year).jupiterCourses, fills: tables{schema.JupiterCourses.Table}},
	{name: "lunations", once: (*year).lunations, fills: tables{schema.Lunations.Table, schema.Crescents.Table}},
	{name: "meteors", once: (*year).meteorShowers, fills: tables{schema.MeteorShowers.Table}},
	{name: "Moon", once: (*year).moon, fills: tables{schema.Moon.Table}},
	{name: "Moon's face", once: (*year).moonPhysical, fills: tables{schema.MoonPhysical.Table}},
	{name: "nautical distances", once: (*year).nauticalDistances, fills: tables{schema.NauticalDistances.Table}},
	{name: "nautical spreads", once: (*year).nauticalSpreads, fills: tables{
		schema.NauticalSpreads.Table, schema.NauticalBodies.Table, schema.NauticalStars.Table, schema.NauticalDays.Table, schema.NauticalStarList.Table}},
	{name: "nautical tables", once: (*year).nauticalTables, fills: tables{
		schema.Increments.Table, schema.AltitudeCorrections.Table, schema.WeatherCorrections.Table, schema.Polaris.Table,
		schema.ArcInTime.Table, schema.RisingsByLatitude.Table, schema.RisingsByLongitude.Table}},
	{name: "places", once: (*year).placeList, fills: tables{schema.Places.Table}},
	{name: "places' clocks", once: (*year).legalTimes, fills: tables{schema.LegalTimes.Table}},
	{name: "places' eclipses", once: (*year).placePhases, fills: tables{schema.PlacePhases.Table}},
	{name: "places' occultations", once: (*year).localOccultations, fills: tables{schema.OccultationElements.Table, schema.LocalOccultations.Table}},
	{name: "planets", once: (*year).planets, fills: tables{schema.Planets.Table}},
	{name: "planets by day", once: (*year).dailyPlanets, fills: tables{schema.DailyPlanets.Table}},
	{name: "planets by month", once: (*year).planetMonths, fills: tables{schema.PlanetMonths.Table}},
	{name: "planets' faces", once: (*year).planetsPhysical, fills: tables{schema.PlanetsPhysical.Table}},
	{name: "sky charts", once: (*year).skyCharts, fills: tables{
		schema.SkyCharts.Table, schema.SkyChartTimes.Table, schema.SkyChartBodies.Table, schema.SkyChartObjects.Table}},
	{name: "sky's frame", once: (*year).skyFrame, fills: tables{schema.SkyFrame.Table}},
	{name: "solar system", once: (*year).solarSystem, fills: tables{schema.Orbits.Table, schema.Globes.Table, schema.Satellites.Table, schema.Constants.Table}},
	{name: "stars", once: (*year).stars, fills: tables{
		schema.Stars.Table, schema.StarPlaces.Table, schema.StarAberration.Table, schema.StarTransits.Table, schema.StarAcceleration.Table}},
	{name: "Sun", once: (*year).sun, fills: tables{schema.Sun.Table}},
	{name: "Sun's face", once: (*year).sunPhysical, fills: tables{schema.SunPhysical.Table, schema.CarringtonRotations.Table}},
	{name: "sundials", once: (*year).sundials, fills: tables{
		schema.Sundials.Table, schema.SundialHours.Table, schema.SundialLines.Table, schema.DecliningWalls.Table}},
	{name: "tides", once: (*year).tides, fills: tables{schema.Port.Table, schema.Tides.Table}},
	{name: "twilights", once: (*year).twilights, fills: tables{schema.Twilights.Table, schema.Daylight.Table, schema.ShortestTwilight.Table}},
	{name: "wall's dial", once: (*year).wallDial, fills: tables{schema.WallDial.Table, schema.WallDialHours.Table, schema.WallDialLines.Table}},
	{name: "waters", once: (*year).waters, fills: tables{schema.HighWaters.Table, schema.LowWaters.Table}},
}

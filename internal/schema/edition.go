package schema

var Edition = declare[struct {
	*Table
	Year           Integer `is:"The year."`
	Name           Text    `is:"The site's name."`
	Latitude       Angle   `is:"The site's latitude, north positive."`
	Longitude      Angle   `is:"The site's longitude, east positive."`
	Height         Number  `unit:"m" is:"The site's height."`
	Equinox        Term    `terms:"apparent mean" is:"The equinox of the coordinates."`
	Begins         Instant `is:"The first legal instant of the year."`
	Ends           Instant `is:"The first legal instant of the next year."`
	Clock          Term    `is:"The clock's name, in canonical spelling: ut, local-mean, an offset or a zone."`
	Day            Term    `terms:"civil astronomical" is:"Whether a day begins at midnight or at noon."`
	Horizon        Term    `terms:"level sea" is:"The horizon of risings and settings."`
	DeltaT         Seconds `is:"TT less UT1 at mid-year."`
	DeltaTSource   Term    `terms:"observed forecast given" is:"Where that value comes from."`
	TabularOffset  Seconds `is:"The clock's least lead on UT in the year, at which the tables of positions step."`
	GreatestOffset Seconds `is:"The clock's greatest lead on UT in the year."`
	TimeZoneData   Text    `is:"The release of the IANA database, if the clock is a zone."`
}]("edition", "What the tables were computed for.")

var OmittedTables = declare[struct {
	*Table
	Omitted Term `key:"" id:"table" terms:"ascensional_differences semidiurnal_arcs rising_corrections hour_angles corresponding_altitudes prime_vertical" is:"The table."`
	Reason  Term `terms:"at_pole at_equator" is:"Why it has no rows."`
}]("omitted_tables", "The auxiliary tables that have no meaning at the site, and so no rows.")

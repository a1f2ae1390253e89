package config

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"almanac/edition"
	"almanac/internal/diag"
	"almanac/internal/input/elements"
	"almanac/internal/input/yamlfile"
	"almanac/internal/sky/asteroid"
	"almanac/internal/unit"
)

const (
	// A file of more than shortList orbits is a catalogue, from which the bright are chosen.
	shortList = 20
	// faintestComet is the magnitude that a catalogue's comet must reach, unless the editor names another.
	faintestComet = 12.0
)

// A bodyEntry is an item of comets or asteroids: a file, with the choice from it, or one body's elements.
type bodyEntry struct {
	File, Magnitude value
	Names           []value

	Name, Epoch, Perihelion                   value
	PerihelionDistance                        value `yaml:"perihelion_distance"`
	Eccentricity, Inclination, Node, Argument value
	SemimajorAxis                             value `yaml:"semimajor_axis"`
	MeanAnomaly                               value `yaml:"mean_anomaly"`
	AbsoluteMagnitude                         value `yaml:"absolute_magnitude"`
	Slope                                     value
}

// UnmarshalNode takes a lone word for a file, or for a built-in name.
func (e *bodyEntry) UnmarshalNode(n yamlfile.Node) error {
	if n.Kind == yaml.ScalarNode {
		return n.Decode(&e.File)
	}
	type entry bodyEntry
	return n.Decode((*entry)(e))
}

// A bodyList is what one entry offers. Which of them an edition takes depends on its year.
type bodyList struct {
	bodies []edition.SmallBody
	comets bool
	place  diag.Place
}

func (r *reader) smallBodies(f *file) {
	for _, c := range []struct {
		key     string
		entries []bodyEntry
	}{{"comets", f.Comets}, {"asteroids", f.Asteroids}} {
		for i, entry := range c.entries {
			key := fmt.Sprint(c.key, ".", i)
			list := bodyList{comets: c.key == "comets", place: r.config.root.Find(key).Place()}
			if r.err == nil {
				list.bodies = r.bodies(entry, key, list)
			}
			r.config.bodies = append(r.config.bodies, list)
		}
	}
	if f.Asteroids != nil && len(f.Asteroids) == 0 { // none, which is not the default
		r.config.bodies = append(r.config.bodies, bodyList{bodies: []edition.SmallBody{noAsteroid}})
	}
}

// noAsteroid asks for the built-in asteroids that are brighter than any is.
var noAsteroid = edition.SmallBody{BrighterThan: new(-10.0)}

func (r *reader) bodies(e bodyEntry, key string, list bodyList) []edition.SmallBody {
	limit, names := optional(r, e.Magnitude, parseLimit), parted(e.Names, ",;")
	hasElements := e.Eccentricity.text+e.Perihelion.text+e.Inclination.text+e.Epoch.text != ""
	if hasElements && (e.File.text != "" || len(names) > 0) {
		r.fail(list.place.Errorf("the entry has both elements and a choice from a file").Hintf("make two entries of it"))
	}
	if hasElements || list.comets && e.File.text == "" && e.Name.text != "" {
		b := r.typedBody(e, key)
		if limit != nil {
			r.required(e.AbsoluteMagnitude, key+".absolute_magnitude", "5.5")
		}
		if fault := faultOf(b); fault != nil && r.err == nil {
			field := strings.TrimPrefix(fault.Key, "comets.0")
			r.fail(r.config.root.Find(key+field).Place().Errorf("%s", strings.Replace(fault.Cause, "comets.0", key, 1)).Hintf("%s", fault.Hint))
		}
		b.BrighterThan = limit
		return []edition.SmallBody{b}
	}
	if e.Name.text != "" {
		names = append(names, e.Name)
	}
	if words := parted([]value{e.File}, ",;"); !list.comets && len(names) == 0 && !slices.ContainsFunc(words, r.isFile) {
		names, e.File = words, value{}
	}
	if e.File.text == "" && !list.comets {
		return r.builtInAsteroids(names, limit)
	}
	offered := read(r, r.required(e.File, key+".file", "CometEls.txt"), func(name string) ([]elements.Entry, error) {
		return r.elementsFile(name, list.comets)
	})
	return r.choose(offered, names, limit, list.comets)
}

// isFile reports whether a word under asteroids is meant as a file.
func (r *reader) isFile(word value) bool {
	_, builtIn := builtInAsteroid(word.text)
	return !builtIn && (strings.ContainsAny(word.text, `./\`) || isFile(locate(r.folder, word.text)))
}

func parseLimit(text string) (float64, error) {
	magnitude, err := unit.ParseNumber(text)
	if err == nil && (magnitude < -10 || magnitude > 30) {
		err = diag.Errorf("magnitude is out of range: %g", magnitude).Hintf("give a value from -10 to 30")
	}
	return magnitude, err
}

func builtInAsteroid(called string) (id string, found bool) {
	for i := range asteroid.All() {
		if r := &asteroid.All()[i]; elements.Answers(r.Name(), called) {
			return r.ID(), true
		}
	}
	return "", false
}

func (r *reader) builtInAsteroids(names []value, limit *float64) (bodies []edition.SmallBody) {
	for _, name := range names {
		id, found := builtInAsteroid(name.text)
		if !found {
			fault := name.place.Errorf("no built-in asteroid is named %.40q", name.text).Hintf("give a file with its elements, from the MPC or JPL")
			if near, ok := diag.Nearest(strings.ToLower(name.text), asteroid.IDs()); ok {
				fault.Hint = fmt.Sprintf("did you mean %q?", near)
			}
			r.fail(fault)
		}
		bodies = append(bodies, edition.SmallBody{Name: id})
	}
	if limit != nil || len(names) == 0 {
		bodies = append(bodies, edition.SmallBody{BrighterThan: cmp.Or(limit, new(asteroid.Faintest))})
	}
	return bodies
}

// elementsFile returns the comets of a file, or its asteroids.
func (r *reader) elementsFile(name string, comets bool) ([]elements.Entry, error) {
	path, data, err := r.input(name, elements.Largest)
	if err != nil && comets && !strings.Contains(name, ".") {
		return nil, diag.Errorf("%v", err).Hintf("no comet is built in; to choose one from a file, write {file: CometEls.txt, names: [%.40s]}", name)
	}
	if err != nil {
		return nil, err
	}
	entries, err := elements.Parse(path, data)
	if entries = slices.DeleteFunc(entries, func(e elements.Entry) bool { return e.Comet != comets }); err == nil && len(entries) == 0 {
		kinds := map[bool]string{true: "comets", false: "asteroids"}
		err = diag.Errorf("%s holds no %s", name, kinds[comets]).Hintf("list it under %s", kinds[!comets])
	}
	return entries, err
}

// choose takes the bodies that are named, and offers the rest by their brightness if there is a limit.
func (r *reader) choose(offered []elements.Entry, names []value, limit *float64, comets bool) (bodies []edition.SmallBody) {
	take := func(e elements.Entry) {
		if e.Fault != nil {
			r.fail(e.Fault)
		} else if fault := faultOf(e.SmallBody); fault != nil {
			r.fail(e.Place.Errorf("%.60s: %s", e.Name, strings.TrimPrefix(fault.Cause, "comets.0.")).Hintf("%s", fault.Hint))
		}
		bodies = append(bodies, e.SmallBody)
	}
	for _, name := range names {
		if r.err == nil {
			take(read(r, name, func(text string) (elements.Entry, error) { return elements.Find(offered, text) }))
		}
	}
	if len(names) == 0 && limit == nil {
		if len(offered) <= shortList {
			for _, e := range offered {
				take(e)
			}
			return bodies
		}
		if limit = new(asteroid.Faintest); comets {
			*limit = faintestComet
		}
	}
	for _, e := range offered {
		if limit != nil && e.Magnitude != nil && !elements.IsLost(e.Name) {
			e.BrighterThan = limit
			bodies = append(bodies, e.SmallBody)
		}
	}
	return bodies
}

// faultOf returns what is out of range in a body that has an orbit, as the first of comets.
func faultOf(b edition.SmallBody) *edition.SpecError {
	fault, _ := errors.AsType[*edition.SpecError](edition.Spec{Year: edition.FirstYear, Comets: []edition.SmallBody{b}}.Validate())
	return fault
}

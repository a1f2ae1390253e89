package elements

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// The samples are rows that the MPC and JPL published.
func sample(t testing.TB, name string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join("testdata", name))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestEveryForm(t *testing.T) {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, _ = w.Write([]byte(sample(t, "mpc-comets.json")))
	_ = w.Close()
	wrapped, _ := json.Marshal(map[string]string{"result": sample(t, "horizons.txt")})
	type body struct {
		name, epoch, perihelion string
		q, node, h, slope       float64
	}
	haleBopp := body{"C/1995 O1 (Hale-Bopp)", "2020-02-24", "1997-03-29", 0.916241, 283.3593, -2, 4}
	halley := body{"1P/Halley", "1968-01-20", "1986-02-08", 0.574864, 59.098947, 5.5, 3.2}
	churyumov := body{"67P/Churyumov-Gerasimenko", "2022-08-24", "2021-11-02", 1.210578, 36.3299, 11, 4}
	ceres := body{"(1) Ceres", "2020-05-31", "2018-05-01", 2.553005, 80.28698, 3.4, 0.15}
	jplCeres := body{"(1) Ceres", "2022-08-09", "2022-12-06", 2.549064, 80.266436, 3.33, 0.12}
	for _, c := range []struct {
		form, text, called string
		want               body
	}{
		{"comets' lines", sample(t, "CometEls.txt"), "hale bopp", haleBopp},
		{"pasted lines", strings.Join(strings.Fields(strings.Split(sample(t, "CometEls.txt"), "\n")[0]), " "), "C/1995 O1", haleBopp},
		{"asteroids' lines", sample(t, "MPCORB.DAT"), "1", ceres},
		{"the MPC's comets", sample(t, "mpc-comets.json"), "67p", churyumov},
		{"gzip", packed.String(), "Churyumov-Gerasimenko", churyumov},
		{"the MPC's asteroids", `[{"Number":"(1)","Name":"Ceres","Principal_desig":"A801 AA","H":3.4,"G":0.15,"Epoch":2459000.5,"M":162.68631,
			"Peri":73.73161,"Node":80.28698,"i":10.58862,"e":0.0775571,"a":2.7676569,"Other_desigs":["1943 XB"]}]`, "Ceres", ceres},
		{"JPL's query", sample(t, "jpl-asteroids.json"), "CERES", jplCeres},
		{"JPL's CSV", "full_name,epoch_mjd,e,a,i,om,w,ma,H,G\n\"  1 Ceres (A801 AA)\",59800,.0786357569,2.766619045,10.5868,80.266436,73.5316,334.32717,3.33,0.12\n", "(1) Ceres", jplCeres},
		{"JPL's look-up", `{"object":{"fullname":"1P/Halley"},"phys_par":[{"name":"M1","value":"5.5"},{"name":"K1","value":"8"}],"orbit":{"epoch":"2439875.5","elements":[
			{"name":"e","value":".967936"},{"name":"q","value":".574864"},{"name":"i","value":"162.19"},{"name":"om","value":"59.098947"},
			{"name":"w","value":"112.24"},{"name":"tp","value":"2446469.97"}]}}`, "1P", halley},
		{"Horizons", sample(t, "horizons.txt"), "Halley", halley},
		{"Horizons twice", sample(t, "horizons.txt") + sample(t, "horizons.txt"), "Halley", halley},
		{"Horizons in JSON", string(wrapped), "1P/Halley", halley},
	} {
		entries, err := Parse("file", []byte(c.text))
		if err != nil {
			t.Errorf("%s: %v", c.form, err)
			continue
		}
		e, err := Find(entries, c.called)
		if err != nil {
			t.Errorf("%s: %v", c.form, err)
			continue
		}
		round := func(x float64) float64 { return math.Round(x*1e6) / 1e6 }
		o := e.Orbit
		got := body{e.Name, o.Epoch.Time().Format(time.DateOnly), o.Perihelion.Time().Format(time.DateOnly), round(o.PerihelionDistance), round(o.Node), *e.Magnitude, *e.Slope}
		if got != c.want || e.Comet != strings.Contains(e.Name, "/") {
			t.Errorf("%s: got %v, want %v", c.form, got, c.want)
		}
	}
}

func TestNamesAreWrittenAsTheMPCDoes(t *testing.T) {
	for given, want := range map[string]string{
		"  4 Vesta (A807 FA)": "(4) Vesta", "99935 (2002 AV4)": "(99935) 2002 AV4", "(2024 YR4)": "2024 YR4",
		"Hale-Bopp (C/1995 O1)": "C/1995 O1 (Hale-Bopp)", "73P/Schwassmann-Wachmann 3-B": "73P/Schwassmann-Wachmann 3-B",
	} {
		if got := (fields{"full_name": given}).fullName(); got != want {
			t.Errorf("%q became %q", given, got)
		}
	}
}

func TestFaults(t *testing.T) {
	comets := sample(t, "CometEls.txt")
	for text, want := range map[string]string{
		"":                         "file: the file holds no orbit",
		"<html>Not found</html>":   "file: the file holds no orbit",
		comets[:len(comets)-120]:   "file:3: the line is not an orbit",
		"\n{\"fields\": [\n":       "file:3: the JSON is damaged",
		`[1]`:                      "neither the MPC's nor JPL's",
		`[{"Name":"X","e":0.1}]`:   "X has no inclination",
		"EPOCH= 2439875.5 EC= 0.5": "file:1: the elements have no name",
		strings.Replace(comets, "0.570945", "0.57o945", 1): `file:2: the perihelion distance of 1P/Halley is not a number: "0.57o945"`,
		strings.Replace(comets, "2061 08", "2061 18", 1):   "file:2: the perihelion of 1P/Halley is no date",
	} {
		if _, err := Parse("file", []byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestAnIncompleteOrbitDoesNotSpoilItsFile(t *testing.T) {
	entries, err := Parse("file", []byte(sample(t, "jpl-asteroids.json")))
	if err != nil || len(entries) != 3 || entries[0].Fault != nil || entries[2].Fault == nil {
		t.Errorf("got %v, %v", entries, err)
	}
}

func FuzzParse(f *testing.F) {
	for _, name := range []string{"CometEls.txt", "MPCORB.DAT", "horizons.txt", "jpl-asteroids.json", "jpl-comets.json", "mpc-comets.json"} {
		f.Add([]byte(sample(f, name)))
	}
	f.Add([]byte("full_name,e,q,i,om,w,tp\n1P/Halley,.9,.5,162,58,111,2446467.4\n"))
	f.Fuzz(func(t *testing.T, data []byte) {
		entries, err := Parse("file", data)
		if err != nil {
			return
		}
		for _, e := range entries {
			if e.Name == "" || (e.Orbit == nil) == (e.Fault == nil) {
				t.Errorf("got %+v", e)
			}
			if _, err := json.Marshal(e.SmallBody); err != nil {
				t.Errorf("%s cannot be stored: %v", e.Name, err)
			}
		}
	})
}

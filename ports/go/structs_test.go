package yini_test

import (
	"encoding/json"
	"reflect"
	"strings"
	"testing"

	"yini-toolkit/yini"
)

type (
	Left struct {
		Shared, Hidden, OnlyLeft int
		Tagged                   int
	}
	Right struct {
		Shared, OnlyRight int
		Other             int `yini:"Tagged" json:"Tagged"`
	}
	private struct{ Promoted int }
	Chain   struct {
		*Chain
		Link int
	}
	Count int
)

func TestFieldsAreChosenAsByEncodingJSON(t *testing.T) {
	type tags struct {
		Renamed    int `yini:"name,omitempty" json:"name,omitempty"`
		Unnamed    int `yini:",omitempty" json:",omitempty"`
		Skipped    int `yini:"-" json:"-"`
		Dash       int `yini:"-," json:"-,"`
		unexported int
	}
	type embedding struct {
		Left
		*Right
		private
		Count
		Hidden int
	}
	type named struct {
		Left `yini:"left" json:"left"`
	}
	for _, c := range []struct {
		sample any
		text   string
	}{
		{tags{}, `{"name": 1, "Renamed": 2, "Unnamed": 3, "Skipped": 4, "-": 5, "unexported": 6}`},
		{tags{}, `{"NAME": 1, "unnamed": 2}`},
		{struct{ Port, PORT int }{}, `{"PORT": 1, "port": 2}`},
		{struct{ Größe int }{}, `{"GRÖßE": 1}`},
		{embedding{}, `{"Shared": 1, "Hidden": 2, "OnlyLeft": 3, "OnlyRight": 4, "Tagged": 5, "Promoted": 6, "Count": 7}`},
		{embedding{}, `{"OnlyLeft": 1}`},
		{named{}, `{"left": {"Shared": 1}, "OnlyLeft": 2}`},
		{Chain{}, `{"Link": 1}`},
	} {
		t.Run(c.text, func(t *testing.T) {
			want := reflect.New(reflect.TypeOf(c.sample))
			expect(t, json.Unmarshal([]byte(c.text), want.Interface()), nil)
			got, err := storeAs(strings.ReplaceAll(c.text, `"`, "`"), c.sample)
			expect(t, err, nil)
			expect(t, got, want.Elem().Interface())
		})
	}
}

func TestTheExactKeyWinsWhereverItStands(t *testing.T) {
	for _, text := range []string{"Port = 1\nport = 2", "port = 2\nPort = 1"} {
		var got struct{ Port int }
		fill(t, text, &got)
		expect(t, got.Port, 1)
	}
}

func TestAnEmbeddedPointerThatCannotBeSetIsAnError(t *testing.T) {
	_, err := storeAs("{ promoted: 1 }", struct{ *private }{})
	expect(t, faultOf(t, err).Path, "v.promoted")
}

func TestDisallowUnknownFields(t *testing.T) {
	var got struct{ Server struct{ Port int } }
	err := yini.Options{DisallowUnknownFields: true}.Unmarshal([]byte("^ Server\nport = 1\n  prot = 2"), &got)
	expect(t, err.Error(), "yini: Server.prot: struct has no field for this key (GO-4 at line 3, column 3)")
}

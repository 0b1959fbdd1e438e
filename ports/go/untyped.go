package yini

import "yini-toolkit/yini/internal/reader"

// An Object holds a section or an object with its keys in the order of the text. Its values are as
// for an empty interface, except that each section and object within it is an Object too.
type Object []Member

// A Member is a key and its value.
type Member struct {
	Key   string
	Value any
}

// untyped returns what an empty interface gets.
func (d *decoder) untyped(v reader.Value, keepsOrder bool) any {
	switch d.Kind(v) {
	case reader.False:
		return false
	case reader.True:
		return true
	case reader.Integer:
		return d.Int(v)
	case reader.BigInteger:
		return d.BigInt(v)
	case reader.Float:
		return d.Float(v)
	case reader.String:
		return d.Text(v)
	case reader.List:
		list := make([]any, d.Len(v))
		for i, item := 0, v+1; i < len(list); i, item = i+1, d.Next(item) {
			list[i] = d.untyped(item, keepsOrder)
		}
		return list
	case reader.Object, reader.Section:
		if keepsOrder {
			return d.object(v)
		}
		return d.addMembers(v, make(map[string]any, d.Len(v)))
	}
	return nil
}

func (d *decoder) addMembers(v reader.Value, members map[string]any) map[string]any {
	for member, end := v+1, d.Next(v); member < end; member = d.Next(member) {
		members[d.Name(member)] = d.untyped(member, false)
	}
	return members
}

func (d *decoder) object(v reader.Value) Object {
	object := make(Object, d.Len(v))
	for i, member := 0, v+1; i < len(object); i, member = i+1, d.Next(member) {
		object[i] = Member{d.Name(member), d.untyped(member, true)}
	}
	return object
}

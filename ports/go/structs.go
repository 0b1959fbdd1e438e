package yini

import (
	"cmp"
	"reflect"
	"slices"
	"strings"
	"sync"

	"yini-toolkit/yini/internal/reader"
)

func (d *decoder) storeStruct(v reader.Value, target reflect.Value) error {
	fields := fieldsOf(target.Type())
	// The member that fills each field. It is needed only once a key has another letter case.
	var fillers []reader.Value
	var buffer [32]reader.Value
	for member, end := v+1, d.Next(v); member < end; member = d.Next(member) {
		index, isKnown := fields.byName[d.Name(member)]
		if !isKnown {
			if index, isKnown = fields.ignoringCase(d.Name(member)); isKnown && fillers == nil {
				fillers = append(buffer[:0], make([]reader.Value, len(fields.list))...)
				d.findExactKeys(v, fields, fillers)
			}
			switch {
			case !isKnown:
			case fillers[index] == reader.Root:
				fillers[index] = member
			case d.Name(fillers[index]) == fields.list[index].name:
				isKnown = false // The exact key wins, wherever it stands.
			default:
				return d.ambiguousKey(member, fillers[index])
			}
		}
		if isKnown {
			if err := d.storeField(member, target, fields.list[index].index); err != nil {
				return err
			}
		} else if d.disallowUnknownFields {
			return d.keyError(CodeUnknownField, member, "%s has no field for this key", typeName(target))
		}
	}
	return nil
}

func (d *decoder) findExactKeys(v reader.Value, fields *structFields, fillers []reader.Value) {
	for member, end := v+1, d.Next(v); member < end; member = d.Next(member) {
		if index, isKnown := fields.byName[d.Name(member)]; isKnown {
			fillers[index] = member
		}
	}
}

func (d *decoder) storeField(v reader.Value, target reflect.Value, index []int) error {
	for _, step := range index {
		if target.Kind() == reflect.Pointer {
			if target.IsNil() && !target.CanSet() {
				return d.keyError(CodeWrongType, v, "cannot set the embedded pointer %s, which is not exported", target.Type())
			}
			target = pointee(target)
		}
		target = target.Field(step)
	}
	return d.store(v, target)
}

type structFields struct {
	list   []field // in the order of the declaration
	byName map[string]int
}

type field struct {
	name     string
	index    []int
	isTagged bool
}

func (s *structFields) ignoringCase(name string) (index int, isKnown bool) {
	for index := range s.list {
		if strings.EqualFold(s.list[index].name, name) {
			return index, true
		}
	}
	return 0, false
}

var fieldCache sync.Map // of reflect.Type and *structFields

// fieldsOf settles a clash of names as encoding/json does. The field that is least deeply embedded
// wins, and then the one with a tag. If that leaves two, neither gets the key.
func fieldsOf(t reflect.Type) *structFields {
	if cached, ok := fieldCache.Load(t); ok {
		return cached.(*structFields)
	}
	all := candidatesIn(t, nil, nil)
	fields := &structFields{byName: map[string]int{}}
	for _, f := range all {
		isRival := func(other field) bool {
			return other.name == f.name && other.rank() <= f.rank() && !slices.Equal(other.index, f.index)
		}
		if !slices.ContainsFunc(all, isRival) {
			fields.byName[f.name] = len(fields.list)
			fields.list = append(fields.list, f)
		}
	}
	fieldCache.Store(t, fields)
	return fields
}

func (f field) rank() int {
	if f.isTagged {
		return 2 * len(f.index)
	}
	return 2*len(f.index) + 1
}

// candidatesIn lists the fields of a struct that lies at an index within the outer ones.
func candidatesIn(t reflect.Type, index []int, outer []reflect.Type) (found []field) {
	if slices.Contains(outer, t) {
		return nil
	}
	for i := range t.NumField() {
		declared := t.Field(i)
		held := declared.Type
		if held.Kind() == reflect.Pointer {
			held = held.Elem()
		}
		isEmbedded := declared.Anonymous && held.Kind() == reflect.Struct
		tag := declared.Tag.Get("yini")
		if tag == "-" || !declared.IsExported() && !isEmbedded {
			continue
		}
		name, _, _ := strings.Cut(tag, ",")
		path := append(slices.Clip(index), i)
		if isEmbedded && name == "" {
			found = append(found, candidatesIn(held, path, append(outer, t))...)
		} else {
			found = append(found, field{cmp.Or(name, declared.Name), path, name != ""})
		}
	}
	return found
}

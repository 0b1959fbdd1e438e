package yini

import (
	"encoding"
	"errors"
	"reflect"
	"strconv"

	"yini-toolkit/yini/internal/reader"
)

// storeMap adds to what the map holds already.
func (d *decoder) storeMap(v reader.Value, target reflect.Value) error {
	key := reflect.New(target.Type().Key()).Elem()
	unmarshaler := textUnmarshalerOf(key)
	isVerbatim := unmarshaler == nil && key.Kind() == reflect.String
	if unmarshaler == nil && !isVerbatim && !key.CanInt() && !key.CanUint() {
		return d.wrongType(v, target)
	}
	if target.IsNil() {
		target.Set(reflect.MakeMapWithSize(target.Type(), d.Len(v)))
	}
	if target.Type() == untypedMapType {
		d.addMembers(v, target.Interface().(map[string]any))
		return nil
	}

	element := reflect.New(target.Type().Elem()).Elem()
	parsed := map[any]reader.Value{} // Names such as 1 and 01 give the same key.
	for member, end := v+1, d.Next(v); member < end; member = d.Next(member) {
		if isVerbatim {
			key.SetString(d.Name(member))
		} else if err := d.parseKey(member, key, unmarshaler); err != nil {
			return err
		} else if earlier, isTaken := parsed[key.Interface()]; isTaken {
			return d.ambiguousKey(member, earlier)
		} else {
			parsed[key.Interface()] = member
		}
		element.SetZero()
		if err := d.store(member, element); err != nil {
			return err
		}
		target.SetMapIndex(key, element)
	}
	return nil
}

func (d *decoder) parseKey(member reader.Value, key reflect.Value, unmarshaler encoding.TextUnmarshaler) error {
	var err error
	switch name := d.Name(member); {
	case unmarshaler != nil:
		key.SetZero()
		if err = unmarshaler.UnmarshalText([]byte(name)); err != nil {
			return d.keyError(CodeInvalidText, member, "the key is not a valid %s", key.Type()).because(err)
		}
	case key.CanInt():
		var number int64
		number, err = strconv.ParseInt(name, 10, key.Type().Bits())
		key.SetInt(number)
	default:
		var number uint64
		number, err = strconv.ParseUint(name, 10, key.Type().Bits())
		key.SetUint(number)
	}
	switch {
	case errors.Is(err, strconv.ErrRange):
		return d.keyError(CodeDoesNotFit, member, "%s cannot hold the key", key.Type())
	case err != nil:
		return d.keyError(CodeInvalidText, member, "the key is not a valid %s", key.Type())
	}
	return nil
}

func (d *decoder) ambiguousKey(member, earlier reader.Value) error {
	line, _ := d.KeyPlace(earlier)
	return d.keyError(CodeAmbiguousKey, member, "it would overwrite %s of line %d", quotedIfOdd(d.Name(earlier)), line)
}

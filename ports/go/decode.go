package yini

import (
	"encoding"
	"encoding/base64"
	"math"
	"math/big"
	"reflect"
	"strconv"

	"yini-toolkit/yini/internal/reader"
)

// A decoder stores the values of a tree in Go values.
type decoder struct {
	*reader.Tree
	disallowUnknownFields bool
}

var (
	bigIntType     = reflect.TypeFor[big.Int]()
	objectType     = reflect.TypeFor[Object]()
	untypedMapType = reflect.TypeFor[map[string]any]()
)

// A longer chain of pointers is taken for a circle, as in `type P *P`.
const mostPointers = 100

func (d *decoder) store(v reader.Value, target reflect.Value) error {
	kind := d.Kind(v)
	if kind == reader.Null {
		switch target.Kind() {
		case reflect.Pointer, reflect.Map, reflect.Slice, reflect.Interface:
			if target.CanSet() {
				target.SetZero()
			}
		}
		return nil
	}

	target = pointee(target)
	if target.Kind() == reflect.Interface && target.NumMethod() == 0 {
		target.Set(reflect.ValueOf(d.untyped(v, false)))
		return nil
	}
	if unmarshaler := textUnmarshalerOf(target); unmarshaler != nil {
		return d.storeText(v, target, unmarshaler)
	}
	switch kind {
	case reader.False, reader.True:
		if target.Kind() != reflect.Bool {
			return d.wrongType(v, target)
		}
		target.SetBool(kind == reader.True)
		return nil
	case reader.Integer, reader.BigInteger:
		return d.storeInteger(v, target)
	case reader.Float:
		return d.storeFloat(v, target)
	case reader.String:
		return d.storeString(v, target)
	case reader.List:
		return d.storeList(v, target)
	}
	return d.storeMembers(v, target)
}

// pointee follows pointers, also one that an interface holds, and allocates those that are nil.
func pointee(target reflect.Value) reflect.Value {
	for range mostPointers {
		switch target.Kind() {
		case reflect.Interface:
			held := target.Elem()
			if held.Kind() != reflect.Pointer || held.IsNil() {
				return target
			}
			target = held.Elem()
		case reflect.Pointer:
			if target.IsNil() {
				if !target.CanSet() {
					return target
				}
				target.Set(reflect.New(target.Type().Elem()))
			}
			target = target.Elem()
		default:
			return target
		}
	}
	return target
}

func textUnmarshalerOf(target reflect.Value) encoding.TextUnmarshaler {
	// Only a type that a package declares, or a struct that embeds one, has methods.
	if target.Kind() != reflect.Struct && target.Type().PkgPath() == "" || !target.CanInterface() {
		return nil
	}
	unmarshaler, _ := target.Addr().Interface().(encoding.TextUnmarshaler)
	return unmarshaler
}

func (d *decoder) storeText(v reader.Value, target reflect.Value, unmarshaler encoding.TextUnmarshaler) error {
	switch kind := d.Kind(v); {
	case kind == reader.String:
		if err := unmarshaler.UnmarshalText([]byte(d.Text(v))); err != nil {
			return d.valueError(CodeInvalidText, v, "not a valid %s", target.Type()).because(err)
		}
	case target.Type() == bigIntType && (kind == reader.Integer || kind == reader.BigInteger):
		unmarshaler.(*big.Int).Set(d.BigInt(v))
	default:
		return d.wrongType(v, target)
	}
	return nil
}

func (d *decoder) storeString(v reader.Value, target reflect.Value) error {
	switch {
	case target.Kind() == reflect.String:
		target.SetString(d.Text(v))
	case target.Kind() == reflect.Slice && target.Type().Elem().Kind() == reflect.Uint8:
		bytes, err := base64.StdEncoding.DecodeString(d.Text(v))
		if err != nil {
			return d.valueError(CodeInvalidText, v, "not a valid %s", target.Type()).because(err)
		}
		target.SetBytes(bytes)
	default:
		return d.wrongType(v, target)
	}
	return nil
}

func (d *decoder) storeInteger(v reader.Value, target reflect.Value) error {
	switch {
	case target.CanInt():
		if d.Kind(v) == reader.BigInteger || target.OverflowInt(d.Int(v)) {
			return d.doesNotFit(v, target)
		}
		target.SetInt(d.Int(v))
	case target.CanUint():
		value, fits := uint64(d.Int(v)), d.Int(v) >= 0
		if d.Kind(v) == reader.BigInteger {
			value, fits = d.BigInt(v).Uint64(), d.BigInt(v).IsUint64()
		}
		if !fits || target.OverflowUint(value) {
			return d.doesNotFit(v, target)
		}
		target.SetUint(value)
	case target.CanFloat():
		value, accuracy := d.BigInt(v).Float64()
		if accuracy != big.Exact || target.Kind() == reflect.Float32 && float64(float32(value)) != value {
			return d.doesNotFit(v, target)
		}
		target.SetFloat(value)
	default:
		return d.wrongType(v, target)
	}
	return nil
}

func (d *decoder) storeFloat(v reader.Value, target reflect.Value) error {
	if !target.CanFloat() {
		return d.wrongType(v, target)
	}
	value := d.Float(v)
	if target.Kind() == reflect.Float32 {
		var fits bool
		if value, fits = asFloat32(value); !fits {
			return d.doesNotFit(v, target)
		}
	}
	target.SetFloat(value)
	return nil
}

// asFloat32 returns the float32 that equals a value or is written with the same digits, if there is one.
func asFloat32(value float64) (narrow float64, fits bool) {
	if math.Abs(value) <= math.MaxFloat32 && float64(float32(value)) == value {
		return value, true
	}
	digits := strconv.FormatFloat(value, 'e', -1, 64)
	narrow, err := strconv.ParseFloat(digits, 32)
	return narrow, err == nil && strconv.FormatFloat(narrow, 'e', -1, 32) == digits
}

func (d *decoder) storeList(v reader.Value, target reflect.Value) error {
	length := d.Len(v)
	switch {
	case target.Kind() == reflect.Slice && target.Type() != objectType:
		// A new one, since the old one may be a default that others share.
		target.SetZero()
		if target.Grow(length); length == 0 {
			target.Set(reflect.MakeSlice(target.Type(), 0, 0))
		}
		target.SetLen(length)
	case target.Kind() != reflect.Array:
		return d.wrongType(v, target)
	case length > target.Len():
		return d.valueError(CodeDoesNotFit, v, "%s cannot hold %d items", typeName(target), length)
	default:
		target.SetZero()
	}
	for i, item := 0, v+1; i < length; i, item = i+1, d.Next(item) {
		if err := d.store(item, target.Index(i)); err != nil {
			return err
		}
	}
	return nil
}

func (d *decoder) storeMembers(v reader.Value, target reflect.Value) error {
	switch {
	case target.Kind() == reflect.Struct:
		return d.storeStruct(v, target)
	case target.Kind() == reflect.Map:
		return d.storeMap(v, target)
	case target.Type() == objectType:
		target.Set(reflect.ValueOf(d.object(v)))
		return nil
	}
	return d.wrongType(v, target)
}

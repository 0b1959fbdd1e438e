package reader

import (
	"strconv"
	"strings"
)

func (l *listener) addMember(name span, key token) {
	if l.level == 0 && l.mindsOrphans {
		l.report("orphan-member", key, "name", l.tree.textIn(name))
	}
	switch section := l.top(); {
	case section.claim(&l.tree, name, key) == Root:
		section.accept(&l.tree)
	case l.level == 0:
		l.report("duplicate-key/root", key, "name", l.tree.textIn(name))
	default:
		l.report("duplicate-key", key, "name", l.tree.textIn(name), "section", l.tree.Name(section.node))
	}
}

func (l *listener) exitHeader(key token) {
	l.hasContent = true
	level := l.levelOf(l.first)
	name := l.readText(key)
	previous := l.level
	if level > previous+1 {
		code := "level-skipped"
		if previous == 0 {
			code = "level-skipped/first"
		}
		l.report(code, l.first,
			"level", strconv.Itoa(level), "previous", strconv.Itoa(previous), "deepest", strconv.Itoa(previous+1))
		level = previous + 1
	}
	l.closeSectionsFrom(level)

	l.push(Section, key.start)
	l.level = level
	parent, section := &l.open[level-1], l.top()
	earlier := parent.claim(&l.tree, name, key)
	// A dropped section is still read for its faults.
	section.key, section.isTaken = key, earlier != Root
	section.isDropped = section.isTaken || parent.isDropped
	switch {
	case !section.isTaken:
		if level == 1 && l.hasTopSection && l.mindsTopSections {
			l.report("top-section-count", key, "name", l.tree.textIn(name))
		}
		l.hasTopSection = l.hasTopSection || level == 1
	case l.tree.Kind(earlier) == Section:
		l.report("duplicate-section", key, "name", l.tree.textIn(name))
	default:
		l.report("name-collision", key, "name", l.tree.textIn(name))
	}
}

func (l *listener) closeSectionsFrom(level int) {
	for ; l.level >= level; l.level-- {
		section := l.top()
		if section.count == 0 && !section.isDropped {
			l.report("empty-section", section.key, "name", l.tree.Name(section.node))
		}
		l.pop()
		if !section.isTaken {
			l.top().accept(&l.tree)
		}
	}
}

// levelOf returns the number after a marker, or the count of markers.
func (l *listener) levelOf(markers token) int {
	run := l.textOf(markers)
	if len(run) == 1 {
		return 1
	}
	first := l.edition.spellingAt("MARKER", run)
	count, isMixed := 0, false
	for rest := run; ; {
		found := l.edition.spellingAt("MARKER", rest)
		if found != "" {
			count++
			isMixed = isMixed || !strings.EqualFold(found, first)
		} else if found = l.edition.spellingAt("MARKER_SEPARATOR", rest); found == "" {
			break
		}
		rest = rest[len(found):]
	}
	level := count
	if markers.kind != l.edition.types.markers {
		// A number that is too large gives the largest int, which is too deep as well.
		level, _ = strconv.Atoi(l.edition.numbers.split(run[len(first):]).digits)
	}
	switch limits := &l.edition.Limits; {
	case level > limits.Level:
		l.report("section-too-deep", markers)
		return limits.Level
	case isMixed:
		l.report("mixed-markers", markers)
	case count > limits.Markers:
		l.report("too-many-markers", markers, "count", strconv.Itoa(count))
	}
	return max(level, 1)
}

module yini-toolkit/bench

go 1.22

require (
	github.com/pelletier/go-toml/v2 v2.4.3
	yini-toolkit/yini v0.0.0
)

replace yini-toolkit/yini => ../

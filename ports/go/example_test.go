package yini_test

import (
	"errors"
	"fmt"
	"log"
	"net/netip"

	"yini-toolkit/yini"
)

func ExampleUnmarshal() {
	text := []byte(`
^ Server
address = "127.0.0.1:8080"
max_requests = 10_000
origins = ["example.com", "example.org"]
`)
	var config struct {
		Server struct {
			Address     netip.AddrPort
			MaxRequests int `yini:"max_requests"`
			Origins     []string
		}
	}
	if err := yini.Unmarshal(text, &config); err != nil {
		log.Fatal(err)
	}
	fmt.Println(config.Server.Address.Port(), config.Server.MaxRequests, config.Server.Origins)
	// Output: 8080 10000 [example.com example.org]
}

func ExampleError() {
	var config struct{ Server struct{ Port uint16 } }
	err := yini.Unmarshal([]byte("^ Server\nport = 80_800"), &config)
	fmt.Println(err)

	var fault *yini.Error
	if errors.As(err, &fault) {
		fmt.Println(fault.Name, fault.Path, fault.Line)
	}
	// Output:
	// yini: Server.port: uint16 cannot hold 80800 exactly (GO-2 at line 2, column 8)
	// does-not-fit Server.port 2
}

func ExampleOptions() {
	options := yini.Options{OnWarning: func(warning *yini.Error) { fmt.Println(warning.Name, warning.Line) }}
	var data map[string]any
	if err := options.Unmarshal([]byte("port = 80\nport = 90"), &data); err != nil {
		log.Fatal(err)
	}
	fmt.Println(data)
	// Output:
	// duplicate-key 2
	// map[port:80]
}

func ExampleObject() {
	var steps yini.Object
	if err := yini.Unmarshal([]byte("test = 1\nbuild = { jobs: 2 }"), &steps); err != nil {
		log.Fatal(err)
	}
	fmt.Println(steps)
	// Output: [{test 1} {build [{jobs 2}]}]
}

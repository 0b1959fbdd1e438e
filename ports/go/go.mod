module yini-toolkit/yini

go 1.22

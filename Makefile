.DEFAULT_GOAL := help
.PHONY: help demo playground build test test-browser vscode test-vscode test-owners survey lint typecheck format generate spec spec-accept ports test-ports bench limits surface fuzz clean

INSTALLED := node_modules/.package-lock.json
VSCODE_INSTALLED := editors/vscode/$(INSTALLED)
CODE_SERVER := build/code-server

help: ## List these targets
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "  make %-13s %s\n", $$1, $$2 }' Makefile

demo: build ## Install, build, and show an example file as JSON
	node dist/cli.cjs parse examples/app.yini

playground: $(INSTALLED) ## Build the playground and the lab, and serve them on 127.0.0.1; PORT=8080 picks the port
	npx tsx tools/playground/main.ts

build: $(INSTALLED) ## Build the library and the command into dist/
	npm run --silent build

test: build ## Install, build, and run the unit tests and the conformance suite
	npx jest $(JEST_FLAGS)

test-browser: $(INSTALLED) ## Test the playground and the lab in headless Chromium (needs chromium on the PATH)
	WITH_BROWSER=1 npx jest '\.browser\.test\.ts$$' $(JEST_FLAGS)

test-owners: $(INSTALLED) ## Test the INI family against its owners (needs Python, python-dotenv, Git, PHP, Java, GLib, MariaDB's client)
	WITH_OWNERS=1 npx jest '\.owners\.test\.ts$$' $(JEST_FLAGS)

survey: $(INSTALLED) ## Read this machine's config files, and compare with their owners; FOLDERS picks others
	npx tsx tools/owners/survey.ts $(FOLDERS)

vscode: $(INSTALLED) $(VSCODE_INSTALLED) ## Build the VS Code extension into build/yini.vsix
	npx tsx editors/vscode/build.ts

test-vscode: vscode $(CODE_SERVER)/installed ## Test the extension in a real VS Code (needs chromium and a C++ compiler)
	npx jest --roots=editors/vscode $(JEST_FLAGS)

lint: $(INSTALLED) ## Run ESLint, refuse circles of imports, and check the formatting
	npm run --silent lint

typecheck: $(INSTALLED) ## Check the types of the source
	npm run --silent typecheck

format: $(INSTALLED) ## Format the code with Prettier
	npx prettier --write --log-level warn .

generate: $(INSTALLED) ## Derive generated/ from grammar/ (needs Java 11+); ONLY=Vsml picks grammars, ONLY=codes none, ACCEPT=KEY a changed rule
	npx tsx tools/generate/main.ts $(ONLY)

spec: $(INSTALLED) ## Regenerate, run the cases, and show what a change does; ONLY=rc7 tries one edition, EDITIONS="rc5 rc6" compares two
	node --require tsx/cjs tools/spec/main.ts

spec-accept: $(INSTALLED) ## The same, and rewrite the expectations that changed
	node --require tsx/cjs tools/spec/main.ts --accept

ports: $(INSTALLED) ## Generate the YINI grammar for nine languages into build/ports/ (needs Java 11+)
	npx tsx tools/ports/targets.ts

test-ports: build ## Lint and test the ports (needs Python 3.10+, Go 1.22+, JDK 17+, Maven); ONLY="go runtimes" picks some
	@tools/ports/test-all $(ONLY)

bench: build ## Measure speed and memory beside other parsers; ONLY="start parse" picks parts
	npx tsx tools/bench/main.ts $(ONLY)

limits: build ## Run the command on hostile inputs, under a cap on memory and time; ONLY picks kinds
	npx tsx tools/bench/limits.ts $(ONLY)

surface: $(INSTALLED) ## Record additions to the public surface in docs/public-surface.txt
	npx tsx tools/manual/surface.ts

fuzz: $(INSTALLED) ## Fuzz all thirteen formats, the ports and the grammar for BUDGET=60 seconds from SEED=1; ONLY picks some
	npx tsx tests/fuzz.ts $(ONLY)

clean: ## Remove what the build made
	rm -rf dist build

$(INSTALLED): package-lock.json
	npm ci --ignore-scripts --no-audit --no-fund

$(VSCODE_INSTALLED): editors/vscode/package-lock.json
	npm ci --ignore-scripts --no-audit --no-fund --prefix editors/vscode

$(CODE_SERVER)/installed:
	editors/vscode/test-support/install-code-server.sh $(CODE_SERVER)

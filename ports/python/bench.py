"""Prints the milliseconds that we take for a YINI file, and tomllib for the same data as TOML."""

import gc
import sys
import time
import timeit
from functools import partial
from pathlib import Path

import tomllib

sys.dont_write_bytecode = True
sys.path.insert(0, str(Path(__file__).parent / "src"))

import yini_toolkit

yini, toml = (Path(path).read_text("utf-8") for path in sys.argv[1:])
readers = [partial(yini_toolkit.loads, yini), partial(tomllib.loads, toml)]
if readers[0]() != readers[1]():
    sys.exit("The two files hold different data.")

# The two take turns, and the best round counts, so that other work on the machine matters least.
calls = max(1, 100_000 // len(yini))
rounds = [
    [timeit.timeit(read, gc.enable, time.process_time, calls) for read in readers]
    for _ in range(11)
]
print(*(min(seconds) / calls * 1000 for seconds in zip(*rounds, strict=True)))

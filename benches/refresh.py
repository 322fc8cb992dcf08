#!/usr/bin/env python3
"""Measures the tables of docs/performance.md again, and writes them into the page."""

import argparse
import json
import platform
import re
import shlex
import subprocess
import sys
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PAGE = ROOT / "docs/performance.md"
FLOPS = ROOT / "cli/src/bench/flops.csv"
COMPILERS = ["clang-19", "gcc"]


def output(*command: str) -> str:
    done = subprocess.run(command, cwd=ROOT, stdout=subprocess.PIPE, text=True, check=False)
    if done.returncode != 0:
        sys.exit(f"error: {shlex.join(command)} ended with status {done.returncode}")
    return done.stdout.strip()


def built(pattern: str, *command: str) -> str:
    """The file that a cargo command builds whose name matches a pattern."""
    messages = output("cargo", *command, "--quiet", "--message-format=json-render-diagnostics")
    files = [
        file for line in messages.split("\n") for file in json.loads(line).get("filenames", [])
    ]
    return next(str(file) for file in files if re.fullmatch(pattern, Path(file).name))


def benchmark(name: str) -> str:
    return built(rf"{name}-\w+", "bench", "--no-run", "--bench", name)


def table_in(text: str) -> str:
    rows = [row for row in text.split("\n") if row.startswith("|")]
    return re.sub(" +", " ", "\n".join(rows)) or sys.exit(f"error: no table in: {text}")


def machine() -> str:
    cpu = dict(re.findall(r"(?m)^\s*([^:\n]+):\s+(.+)$", output("env", "LC_ALL=C", "lscpu")))
    kind = "virtual machine" if "Hypervisor vendor" in cpu else "machine"
    compilers = [output(name, "--version").split("\n")[0] for name in ("rustc", *COMPILERS)]
    return (
        f"- A {platform.system()} {kind} with {cpu['CPU(s)']} CPUs: {cpu['Model name']}, "
        f"family {cpu.get('CPU family')}, model {cpu.get('Model')}.\n"
        f"- {'; '.join(compilers)}."
    )


@dataclass(frozen=True)
class Timer:
    """Makes each table, running what is timed under a wrapper."""

    wrapper: list[str]
    sampling: list[str]

    def run(self, *command: str) -> str:
        return output(*self.wrapper, *command)

    def table(self, name: str, *words: str) -> str:
        return table_in(self.run("env", "-u", "CC", benchmark(name), *words, *self.sampling))

    def bindings(self) -> str:
        built(r"liblopweno\.(so|dylib)", "build", "--release")
        return table_in(self.run("benches/bindings/calls.py"))

    def tolerance(self) -> str:
        program = built("lopweno", "build", "--release")
        return table_in(self.run("benches/tolerance.py", program))

    def sharpclaw(self) -> str:
        script = "benches/sharpclaw/run"
        output(script, "--install-only")
        library = built(r"liblopweno\.(so|dylib)", "build", "--release")
        return table_in(self.run(script, "--library", library))


def count_flops() -> None:
    counts = output(benchmark("operations"), "--flops")
    if not counts.startswith("scheme,"):
        sys.exit(f"error: {counts}")
    FLOPS.write_text(counts + "\n")


def write(name: str, text: str) -> None:
    block = re.compile(rf"(?s)(<!-- measured: {name} -->\n).*?(<!-- end -->)")
    page, found = block.subn(lambda match: f"{match[1]}{text}\n\n{match[2]}", PAGE.read_text())
    if found != 1:
        sys.exit(f"error: {PAGE} has {found} blocks named {name}")
    PAGE.write_text(page)


def main() -> None:
    tables: dict[str, Callable[[Timer], str]] = {
        "blocks": lambda timer: timer.table("blocks"),
        "euler-calls": lambda timer: timer.table("costs", "euler-calls"),
        "euler-options": lambda timer: timer.table("costs", "euler-options"),
        "line-options": lambda timer: timer.table("costs", "line-options"),
        "fd-options": lambda timer: timer.table("costs", "fd-options"),
        "shapes": lambda timer: timer.table("costs", "shapes"),
        "inline": lambda timer: timer.table("costs", "inline"),
        "bindings": Timer.bindings,
        "tolerance": Timer.tolerance,
        "sharpclaw": Timer.sharpclaw,
    }
    names = ["flops", *tables]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("name", nargs="*", help=f"of {', '.join(names)}; by default all")
    parser.add_argument("--under", default="", help="a wrapper for timings, as 'taskset -c 2,3'")
    parser.add_argument("--seconds", type=int, help="sample each table this long")
    arguments = parser.parse_args()
    sampling = [f"--seconds={arguments.seconds}"] if arguments.seconds else []
    timer = Timer(shlex.split(arguments.under), sampling)
    chosen = arguments.name or names
    if unknown := [name for name in chosen if name not in names]:
        parser.error(f"{unknown[0]} is none of {', '.join(names)}")
    for name in (name for name in names if name in chosen):
        print(f"Measuring {name}.", file=sys.stderr)
        if name == "flops":
            count_flops()
        else:
            write(name, tables[name](timer))
            write("machine", machine())


if __name__ == "__main__":
    main()

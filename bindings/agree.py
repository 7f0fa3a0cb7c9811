"""Runs `requests.jsonl` through Rust, Python and JavaScript, whose answers must be identical.

Run it in a folder where both packages are installed, with the path of the binary.
"""

import json
import subprocess
import sys
from pathlib import Path
from typing import Any, Literal

import latewood

SCRIPT = """
import { readFileSync } from "node:fs";
import { many, sheet } from "latewood";
const results = many(process.argv[1], JSON.parse(readFileSync(0, "utf8")));
console.log(JSON.stringify([results.flat(), sheet(results)]));
"""

Command = Literal["lookup", "adjust", "check", "size", "span"]
COMMANDS: list[Command] = ["lookup", "adjust", "check", "size", "span"]


def output(arguments: list[str], requests: list[Any]) -> str:
    done = subprocess.run(arguments, input=json.dumps(requests), capture_output=True, encoding="utf-8")
    return done.stdout or sys.exit(done.stderr)


def main(binary: str) -> None:
    lines = Path(__file__).with_name("requests.jsonl").read_text(encoding="utf-8").splitlines()
    requests = [json.loads(line) for line in lines]
    for command in COMMANDS:
        answers, sheet = (
            output([binary, command, "-f", "-", "--format", to], requests) for to in ["json", "html"]
        )
        rust = [json.loads(answers), sheet]
        results = latewood.many(command, requests)
        plain = [result.to_dict() for result in results]
        flat = [part for each in plain for part in (each if isinstance(each, list) else [each])]
        script = json.loads(output(["node", "--input-type=module", "-e", SCRIPT, command], requests))
        for language, found in [("Python", [flat, latewood.sheet(*results)]), ("JavaScript", script)]:
            if found != rust:
                sys.exit(f"{command}: {language} differs from Rust")
        print(f"{command}: {len(flat)} answers and their sheet agree")


if __name__ == "__main__":
    main(sys.argv[1])

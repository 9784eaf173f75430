"""Starts a program from benchmarks/java on the built product."""
import os
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent


def command(program, *arguments, options=()):
    """The command line for one source file. VACLAB_CLASSPATH stands in for the build, to measure another one."""
    classpath = os.environ.get("VACLAB_CLASSPATH")
    if not classpath:
        subprocess.run([HERE.parent / "vaclab", "--version"], check=True, stdout=sys.stderr)
        classpath = str(HERE.parent / "server/target/lib/*")
    return ["java", *options, "-cp", classpath, str(HERE / "java" / f"{program}.java"), *map(str, arguments)]

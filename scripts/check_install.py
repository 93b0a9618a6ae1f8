"""Install the built wheel outside the checkout, and write a report with nothing on PATH.

Give a pip requirement, such as git+file:///path/to/checkout, to check that in place of the wheel.
"""

import os
import subprocess
import sys
import tempfile
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        if not (requirements := sys.argv[1:]):
            build = [sys.executable, "-m", "build", "--outdir", name, str(ROOT)]
            subprocess.run(build, check=True, stdout=subprocess.DEVNULL)
            requirements = [str(wheel) for wheel in folder.glob("*.whl")]
        venv.create(folder / "venv", with_pip=True)
        programs = folder / "venv" / ("Scripts" if os.name == "nt" else "bin")
        install = [str(programs / "python"), "-m", "pip", "install", "--quiet", "--no-compile"]
        subprocess.run([*install, *requirements], check=True)
        command = [str(programs / "filtercalc"), "variant", "12", "-o", "report"]
        subprocess.run(command, check=True, cwd=folder, env=os.environ | {"PATH": ""})
        for suffix, start in (("docx", b"PK"), ("pdf", b"%PDF"), ("md", "МІНІСТЕРСТВО".encode())):
            if not (folder / "report" / f"report.{suffix}").read_bytes().startswith(start):
                sys.exit(f"the installed package wrote a faulty report.{suffix}")
    print("The installed package writes all three formats.")


if __name__ == "__main__":
    main()

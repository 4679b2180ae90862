"""The files that the installer carries: Python, the wheels, xlcirsoc, its command and the notices."""

import io
import shutil
import tarfile
import zipfile
from fnmatch import fnmatchcase
from pathlib import Path, PurePosixPath

from downloads import BuildError

NOTICES = "THIRD-PARTY-NOTICES.txt"

_SITE = "Lib/site-packages"
# Without `import site`, nothing of another Python on the PC is loaded.
_IMPORT_PATH = ("python312.zip", ".", _SITE, f"{_SITE}/win32", f"{_SITE}/win32/lib")
_LEFT_OUT = (
    # xlwings PRO has another licence.
    "xlwings/pro/*",
    "xlwings/xlwingslib*",
    "*/LICENSE_PRO.txt",
    # Nothing below is used.
    "xlwings/addin/*",
    "xlwings/quickstart*",
    "*/tests/*",
    "*/test/*",
    "*/[Dd]emos/*",
    "*.pyi",
    "*.lib",
    "*.chm",
    "*.pth",
    "*.exe",
    "*.data/scripts/*",
    "adodbapi/*",
    "isapi/*",
    "pythonwin/*",
    "win32comext/*",
    "win32com/HTML/*",
    "lxml/includes/*",
    "numpy/core/include/*",
    "numpy/distutils/*",
    "numpy/f2py/*",
)
_SCRIPTS = {
    "xlcirsoc.cmd": '@"%~dp0..\\runtime\\python.exe" -m xlcirsoc %*\n',
    # What the Start menu opens. The user's own PATH is never changed.
    "xlcirsoc-prompt.cmd": '@set "PATH=%~dp0;%PATH%"\n@call xlcirsoc --help\n',
}
_INTRODUCTION = """\
xlcirsoc is installed with the software below, each part under its own licence.
The installer itself is made with NSIS, under the zlib licence; its LZMA module is under the
Common Public License 1.0.
Typst has fonts built in: Libertinus Serif, of the Libertinus Project Authors, under the SIL Open
Font License 1.1; New Computer Modern, under the GUST Font License 1.0; and DejaVu Sans Mono, under
Bitstream's Vera licence. Their terms are in https://github.com/typst/typst-assets/blob/main/NOTICE
"""


def assemble(stage: Path, python: Path, wheels: list[Path], package: Path, workbooks: Path) -> None:
    runtime = stage / "runtime"
    _unpack_python(python, runtime)
    for wheel in wheels:
        _unpack_wheel(wheel, runtime)
    installed = runtime / _SITE / "xlcirsoc"
    shutil.copytree(package, installed, ignore=shutil.ignore_patterns("__pycache__"))
    _copy_templates(workbooks, installed / "workbooks")
    # In plain sight, since they are the way out when Windows blocks the rest.
    for path in workbooks.glob("*/standalone/*.xlsx"):
        _write(stage / "standalone" / path.parents[1].name / path.name, path.read_bytes())
    for name, text in _SCRIPTS.items():
        _write(stage / "bin" / name, text.replace("\n", "\r\n").encode())
    (stage / NOTICES).write_text(_notices(runtime), "utf-8-sig", newline="\r\n")


def _unpack_python(source: Path, runtime: Path) -> None:
    try:
        with zipfile.ZipFile(_inner_zip(source) if source.suffix == ".gz" else source) as archive:
            for member in archive.infolist():
                if not member.is_dir():
                    _write(runtime / PurePosixPath(member.filename).name, archive.read(member))
    except zipfile.BadZipFile as error:
        raise BuildError(f"{source} is not a zip file") from error
    if not (runtime / "python312._pth").exists() or not _is_64_bit(runtime / "python.exe"):
        raise BuildError(f"{source} is not the embeddable package of Python 3.12 for amd64")
    lines = "".join(f"{entry}\n" for entry in _IMPORT_PATH).replace("/", "\\")
    (runtime / "python312._pth").write_text(lines, "ascii", newline="\r\n")


def _inner_zip(repack: Path) -> io.BytesIO:
    with tarfile.open(repack) as archive:
        member = next(each for each in archive if each.name.endswith("/data.zip"))
        stream = archive.extractfile(member)
        return io.BytesIO(stream.read() if stream else b"")


def _is_64_bit(program: Path) -> bool:
    return program.exists() and b"PE\0\0\x64\x86" in program.read_bytes()[:1024]


def _unpack_wheel(wheel: Path, runtime: Path) -> None:
    with zipfile.ZipFile(wheel) as archive:
        for name in archive.namelist():
            if name.endswith("/") or any(fnmatchcase(name, pattern) for pattern in _LEFT_OUT):
                continue
            # The DLLs of xlwings and pywin32 belong beside python.exe.
            beside = ".data/data/" in name or name.startswith("pywin32_system32/")
            target = runtime / PurePosixPath(name).name if beside else runtime / _SITE / name
            _write(target, archive.read(name))


def _copy_templates(workbooks: Path, target: Path) -> None:
    for lang in ("es", "en"):
        templates = [path for path in (workbooks / lang).glob("*.xlsx") if path.name[0] != "~"]
        if not templates:
            raise BuildError(f"there are no templates in {workbooks / lang}")
        for path in templates:
            _write(target / lang / path.name, path.read_bytes())


def _notices(runtime: Path) -> str:
    parts = {"Python 3.12": [runtime / "LICENSE.txt"]}
    for info in sorted((runtime / _SITE).glob("*.dist-info")):
        files = (file for file in sorted(info.rglob("*")) if file.is_file())
        parts[info.stem.replace("-", " ")] = [f for f in files if "licen" in f.name.lower()]
    sections = [_INTRODUCTION]
    for title, licences in parts.items():
        if not licences:
            raise BuildError(f"{title} carries no licence text")
        texts = (file.read_text("utf-8", "replace").strip() for file in licences)
        sections.append(f"{'=' * 78}\n{title}\n{'=' * 78}\n\n" + "\n\n".join(dict.fromkeys(texts)))
    return "\n\n".join(sections) + "\n"


def _write(path: Path, data: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(data)

"""Kerf's benchmark. Names on the command line choose parts of it."""

import array
import os
import random
import sys
import tempfile
from pathlib import Path
from typing import Callable, Optional

import scenes
from measure import HERE, KERF, ROUNDS, Frame, kerf, native, povray, run, side_by_side

BARREL = scenes.Barrel(10, 100, 100)
SAMPLE = HERE.parents[1] / "assets" / "detector.gdml"
VECGEOM = "-DVECCORE_ENABLE_VC -msse4.2 -faligned-new -lvgdml -lvecgeom -lxerces-c -lVc"


def write(file: Path, text: str) -> Path:
    file.write_text(text)
    return file


def compare(name: str, ours: Callable[[], Frame], theirs: Optional[Callable[[], Frame]]) -> None:
    if theirs is None:
        print(f"{name}: not installed")
        return
    mine, other = side_by_side(ours, theirs)
    if abs(mine.hit_share - other.hit_share) > 0.01:
        raise SystemExit(f"benchmark: {name} draws another picture: {other} against {mine}")
    print(
        f"{name}: {other.milliseconds:.0f} ms, Kerf {mine.milliseconds:.0f} ms:",
        f"{other.milliseconds / mine.milliseconds:.2f} times as fast",
    )


def peers(folder: Path) -> None:
    camera = BARREL.CAMERA
    plain = write(folder / "plain.gdml", BARREL.gdml())
    segments = write(folder / "segments.txt", BARREL.segments())
    drilled = write(folder / "drilled.gdml", BARREL.gdml(drilled=True))
    compare("Embree 3", kerf(plain, camera), native("embree", "-lembree3", segments, camera))
    prefix = os.environ.get("EMBREE4", os.environ.get("CONDA_PREFIX", "/usr"))
    flags = f"-I{prefix}/include -L{prefix}/lib -Wl,-rpath,{prefix}/lib -lembree4"
    compare("Embree 4", kerf(plain, camera), native("embree", flags, segments, camera))
    compare("VecGeom", kerf(plain, camera), native("vecgeom", VECGEOM, plain, camera))
    compare("POV-Ray", kerf(drilled, camera), povray(write(folder / "a.pov", BARREL.povray())))


def scaling(folder: Path) -> None:
    barrels = [scenes.Barrel(5, 40, 50), BARREL, scenes.Barrel(20, 250, 200)]
    files = [write(folder / f"{i}.gdml", barrel.gdml()) for i, barrel in enumerate(barrels)]
    for barrel, frame in zip(barrels, side_by_side(*(kerf(f, BARREL.CAMERA) for f in files))):
        print(
            f"{barrel.layers * barrel.sectors * barrel.rings} placements:",
            f"{frame.milliseconds:.0f} ms a frame, {frame.load_milliseconds / 1000:.1f} s to load,",
            f"{frame.megabytes:.0f} MB",
        )


def pair(folder: Path, camera: scenes.Camera, texts: dict[str, str]) -> None:
    files = [write(folder / f"{i}.gdml", text) for i, text in enumerate(texts.values())]
    easy, hard = (f.milliseconds for f in side_by_side(*(kerf(f, camera) for f in files)))
    first, second = texts
    print(f"{first}: {easy:.1f} ms; {second}: {hard:.1f} ms, or {hard / easy:.2f} times as long")


def holes(folder: Path) -> None:
    plates = {"13 holes": scenes.plate(13, 1), "1,300 holes": scenes.plate(52, 25)}
    pair(folder, scenes.PLATE_CAMERA, plates)


def stereo(folder: Path) -> None:
    pair(folder, scenes.CHAMBER_CAMERA, {"axial": scenes.chamber(0), "stereo": scenes.chamber(16)})


def start(folder: Path) -> None:
    first, *later = (
        run(KERF, "render", SAMPLE, "-o", folder / "a.png", cache=folder).seconds
        for _ in range(1 + ROUNDS)
    )
    print(f"command to PNG: {min(later):.2f} s, and {first:.1f} s with the kernel's first build")


def large(folder: Path) -> None:
    huge = run(KERF, "render", SAMPLE, "--zoom=2", "--size=16384x16384", "-o", folder / "a.png")
    print(f"16384x16384: {huge.seconds:.1f} s, {huge.megabytes:.0f} MB")


def finished(folder: Path) -> None:
    def seconds(*options: str) -> float:
        words = ("--auto", *options, "-o", str(folder / "a.png"))
        return min(run(KERF, "render", SAMPLE, *words).seconds for _ in range(ROUNDS))

    print(f"--auto, command to PNG: {seconds():.2f} s, and {seconds('--best'):.2f} s with --best")


def budgets(folder: Path) -> None:
    for engine in ("java", "auto"):
        words = ("--eta=-2,2,1000", "--phi=0,360,1000", "--engine", engine)
        run(KERF, "budget", SAMPLE, "--eta=-2,2,10", "--engine", engine)
        scan = run(KERF, "budget", SAMPLE, *words, "-o", folder / "a.npy")
        print(f"a budget of a million rays, {engine}: {scan.seconds:.1f} s")


def rays(folder: Path) -> None:
    numbers = random.Random(1)
    block = array.array("f", (numbers.gauss(0, 500) for _ in range(6 * 100_000)))
    header = b"{'descr': '<f4', 'fortran_order': False, 'shape': (10000000, 6), }".ljust(117)
    with (folder / "rays.npy").open("wb") as file:
        file.write(b"\x93NUMPY\x01\x00\x76\x00" + header + b"\n")
        for _ in range(100):
            block.tofile(file)
    for engine in ("java", "auto"):
        words = ["--rays", str(folder / "rays.npy"), "--engine", engine]
        many = run(KERF, "query", SAMPLE, *words, "-o", folder / "answers.npy")
        print(f"ten million rays, {engine}: {many.seconds:.1f} s, {many.megabytes:.0f} MB")


def main(names: list[str]) -> None:
    every = (peers, scaling, holes, stereo, start, large, finished, budgets, rays)
    parts: dict[str, Callable[[Path], None]] = {part.__name__: part for part in every}
    if not set(names) <= set(parts):
        raise SystemExit(f"usage: bin/benchmark [{'|'.join(parts)}]...")
    print(run(KERF, "bench", SAMPLE).output.splitlines()[0])
    for name in names or parts:
        with tempfile.TemporaryDirectory() as folder:
            parts[name](Path(folder))


if __name__ == "__main__":
    main(sys.argv[1:])

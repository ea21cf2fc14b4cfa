"""Writes odd.root, many.root, open.root, keys.root and none.root, and ROOT's answers for them.

Run it in this folder with a Python that has ROOT. Lengths in the tables are mm.
"""

import gzip
import random
from array import array

import ROOT

ROOT.gErrorIgnoreLevel = ROOT.kBreak
ROOT.TGeoManager.SetVerboseLevel(0)
# ROOT's manager owns every shape, volume and matrix.
kept = []


def new(kind, *arguments):
    made = getattr(ROOT, "TGeo" + kind)(*arguments)
    ROOT.SetOwnership(made, False)
    kept.append(made)
    return made


def doubles(*values):
    return array("d", values)


def start(name):
    manager = new("Manager", name, "")
    iron = new("Medium", "iron", 1, new("Material", "iron", 55.845, 26, 7.874))
    world = manager.MakeBox("hall", iron, 500, 500, 500)
    manager.SetTopVolume(world)
    return manager, iron, world


def save(name, rows):
    with gzip.GzipFile(name + ".tsv.gz", "wb", mtime=0) as out:
        out.write("".join("\t".join(map(str, row)) + "\n" for row in rows).encode())


def point(half):
    return [round(random.uniform(-half, half), 3) for _ in range(3)]


def planes(shape, *rows):
    for i, (z, rmin, rmax) in enumerate(rows):
        shape.DefineSection(i, i, 1, 2)
    for i, (z, rmin, rmax) in enumerate(rows):
        shape.GetZ()[i], shape.GetRmin()[i], shape.GetRmax()[i] = z, rmin, rmax
    return shape


def mesh():
    shape = new("Tessellated", "mesh", 5)
    a, b, c, d, top = (
        ROOT.TGeoTessellated.Vertex_t(*p)
        for p in ((-8, -7, -6), (8, -7, -6), (8, 7, -6), (-8, 7, -6), (1, 2, 9))
    )
    shape.AddFacet(a, d, c, b)
    for first, second in ((a, b), (b, c), (c, d), (d, a)):
        shape.AddFacet(first, second, top)
    shape.CloseShape(True, True, False)
    return shape


def composite(name, kind, left, right, matrix=ROOT.nullptr):
    return new("CompositeShape", name, new(kind, left, right, ROOT.nullptr, matrix))


def odd():
    manager, iron, world = start("odd")
    half = new("HalfSpace", "half", doubles(1, 0, 0), doubles(1, 2, 3))
    ball = new("Sphere", "ball", 0, 9)
    dented = doubles(*(-9, -9, -1, 0, -9, 9, 9, 0) * 2)
    rounded = new("Rotation")
    rounded.SetMatrix(doubles(0.71, -0.71, 0, 0.71, 0.71, 0, 0, 0, 1))
    shapes = [
        new("BBox", "off_centre", 3, 4, 5, doubles(1, -2, 3)),
        new("BBox", "flat", 3, 0, 5),
        new("Tube", "inverted", 6, 4, 5),
        new("TubeSeg", "across_zero", 2, 9, 7, 300, 40),
        new("Cone", "crossing", 8, 7, 4, 1, 9),
        new("ConeSeg", "crossing_sector", 8, 1, 9, 7, 4, -30, 100),
        new("Sphere", "bitten", 3, 9, 20, 140, -40, 200),
        new("Torus", "spindle", 3, 1, 6, 10, 300),
        new("Paraboloid", "falling", 9, 2, 7),
        new("Hype", "flaring", 4, 5, 3, 45, 8),
        new("Arb8", "dented", 7, dented),
        new("Trap", "warped", 8, 10, 20, 6, 3, 8, 5, 4, 7, 2, 25),
        new("Gtra", "twisted", 8, 10, 20, 30, 5, 4, 6, 5, 4, 3, 5, 5),
        planes(new("Pcon", "pinched", 20, 250, 4), (-9, 1, 9), (-2, 7, 4), (3, -3, 8), (9, 2, 5)),
        planes(new("Pcon", "folded", 0, 360, 4), (-9, 1, 9), (4, 2, 5), (-2, 0, 8), (9, 3, 7)),
        planes(new("Pgon", "gon", 30, 270, 3, 3), (-9, -3, 6), (0, 6, 4), (9, 1, 7)),
        composite("halved", "Subtraction", ball, half),
        composite("capped", "Intersection", half, ball, new("Translation", 1, 1, 0)),
        half,
        composite("coarse", "Intersection", ball, new("BBox", 6, 4, 8), rounded),
        new("ScaledShape", "mirrored", new("Cone", 4, 1, 2, 3, 5), new("Scale", 2, 1, -2)),
        mesh(),
    ]
    rows = [("solid", "x", "y", "z", "inside")]
    for i, shape in enumerate(shapes):
        shape.ResetShapeBit(ROOT.TGeoShape.kGeoInvalidShape)
        volume = new("Volume", shape.GetName(), shape, iron)
        world.AddNode(volume, 1, new("Translation", 40 * i - 440, 0, 0))
        for p in (point(10) for _ in range(300)):
            inside = shape.Contains(doubles(*p))
            rows.append((shape.GetName(), *(round(10 * c, 2) for c in p), int(inside)))
    with ROOT.TFile("odd.root", "RECREATE"):
        world.Write()
    save("odd", rows)


def locations(manager, name, centres):
    """The volume at points about each centre, where the answer does not depend on the last."""
    rows = [("x", "y", "z", "volume")]
    for centre in centres:
        for p in (point(12) for _ in range(400)):
            p = [a + b for a, b in zip(p, centre)]
            manager.FindNode(490, 490, 490)
            found = manager.FindNode(*p).GetVolume()
            rows.append((*(round(10 * c, 2) for c in p), found.GetName()))
    save(name, rows)


def many():
    manager, iron, world = start("many")
    first = manager.MakeBox("container", iron, 9, 9, 4)
    first.AddNode(manager.MakeSphere("left", iron, 0, 3.5), 1, new("Translation", -4, 0, 0))
    second = manager.MakeBox("container", iron, 9, 4, 9)
    second.AddNode(manager.MakeSphere("right", iron, 0, 3.5), 1, new("Translation", 4, 0, 0))
    world.AddNode(manager.MakeTube("only", iron, 0, 2, 11), 1, new("Translation", 0, 5, 0))
    world.AddNodeOverlap(first, 1)
    world.AddNodeOverlap(second, 2)

    # A division of a wedge, mirrored by ROOT itself.
    wedge = manager.MakeTrd2("wedge", iron, 3, 9, 4, 8, 9)
    slab = manager.MakeBox("slab", iron, 9, 9, 9)
    slab.Divide("layer", 3, 2, -9, 5).AddNode(
        manager.MakeCone("peg", iron, 2, 0, 8, 0, 2), 1, ROOT.gGeoIdentity
    )
    ball = manager.MakeSphere("ball", iron, 2, 11)
    ball.Divide("segment", 2, 3, 0, 100).AddNode(
        manager.MakeSphere("pip", iron, 0, 3), 1, new("Translation", 6, 0, 1)
    )
    for i, volume in enumerate((wedge, slab, ball)):
        mirror = new("Rotation", "", 90, 0, 90, 90, 180, 0)
        world.AddNode(volume, 1, new("CombiTrans", 50 + 50 * i, 0, 0, mirror))
    wedge.SetLineColor(ROOT.kOrange + 1)
    wedge.SetTransparency(70)
    slab.VisibleDaughters(False)
    ball.SetVisibility(False)
    manager.CloseGeometry()
    # Asked first: once a division along z is mirrored, ROOT looks for a point in the wrong cell.
    locations(manager, "many", [(50 * i, 0, 0) for i in range(4)])
    manager.ConvertReflections()
    manager.Export("many.root")


def unclosed():
    manager, iron, world = start("open")
    mothers = [
        (manager.MakeBox("box", iron, 9, 8, 7), new("BBox", -1, 3, -1)),
        (manager.MakeTrd1("trd1", iron, 5, 11, 8, 9), new("BBox", -1, -1, 4)),
        (manager.MakeTrd2("trd2", iron, 5, 11, 10, 6, 9), new("BBox", -1, -1, 4)),
        (manager.MakePara("para", iron, 9, 8, 7, 10, 10, 30), new("BBox", -1, -1, 4)),
        (manager.MakeTube("tube", iron, 3, 11, 9), new("Tube", -1, 7, -1)),
        (manager.MakeCone("cone", iron, 9, 2, 7, 4, 11), new("Cone", -1, -1, 5, -1, 8)),
        (manager.MakeTrd2("trd", iron, 5, 11, 10, 6, 9), new("Trd2", -1, 6, 4, -1, -1)),
        (
            manager.MakeGtra("gtra", iron, 9, 10, 20, 30, 8, 7, 9, 5, 8, 7, 9, 5),
            new("Gtra", -1, 10, 20, 30, 4, -1, 5, 5, 4, 4, -1, 5),
        ),
    ]
    for i, (mother, shape) in enumerate(mothers):
        shift = new("Translation", *((1, 0.5, 1) if i < 4 else (0, 0, 0)))
        mother.AddNode(new("Volume", "in_" + mother.GetName(), shape, iron), 1, shift)
        world.AddNode(mother, 1, new("Translation", 50 * i, 0, 0))
    with ROOT.TFile("open.root", "RECREATE"):
        world.Write()
    manager.CloseGeometry()
    locations(manager, "open", [(50 * i, 0, 0) for i in range(len(mothers))])


def keys():
    manager, iron, world = start("keys")
    group = new("VolumeAssembly", "group")
    group.AddNode(manager.MakeBox("brick", iron, 1, 2, 3), 1, new("Translation", 10, 0, 0))
    chain = new("BBox", 1, 1, 1)
    link = new("BBox", 1, 1, 1)
    for i in range(1, 1000):
        chain = composite("chain", "Union", chain, link, new("Translation", 1.5 * i, 0, 0))
    with ROOT.TFile("keys.root", "RECREATE") as file:
        ROOT.TNamed("note", "").Write()
        world.Write()
        world.AddNode(group, 1)
        world.Write()
        new("Volume", "chain", chain, iron).Write()
        file.mkdir("parts").cd()
        group.Write()
    with ROOT.TFile("none.root", "RECREATE"):
        ROOT.TNamed("note", "").Write()


random.seed(1)
for job in (odd, many, unclosed, keys):
    job()

"""Seeded random jobs for joints, brackets, splices and beam connections."""

COLUMNS = ["ISHB 200", "ISHB 250", "ISHB 300", "ISHB 350", "ISHB 450", "ISSC 250", "ISWB 400", "ISMB 500"]


def common(rng, index, kind):
    """Consecutive jobs go through both codes and each fastening."""
    job = {
        "kind": kind,
        "code": ("IS800:2007", "IS800:1984")[index % 2],
        "fastening": ("bolted", "welded", "bolted", "welded", "riveted")[index % 5],
        "grade": rng.choice(["E250", "E250", "E350"]),
        "site": rng.random() < 0.3,
        "bolt_grade": rng.choice(["4.6", "4.6", "8.8"]),
        "rules": {"thread_in_shear": rng.random() < 0.8},
        "shop": {
            "edges": rng.choice(["machine-cut", "sheared"]),
            "holes": rng.choice(["drilled", "punched"]),
            "rivets": rng.choice(["power", "hand"]),
        },
    }
    if job["fastening"] == "bolted" and rng.random() < 0.25:
        job |= {"friction_grip": True, "bolt_grade": "8.8", "slip_factor": rng.choice([0.33, 0.5])}
    if kind != "joint" and rng.random() < 0.2:
        job |= {"max_depth": 900, "max_width": 800}
    return job


def joint(rng, index):
    job = common(rng, index, "joint")
    thin, width = rng.choice([8, 10, 12, 16, 20]), rng.randrange(80, 320, 10)
    shapes = ["lap", "single-cover", "double-cover", "double-cover"]
    job |= {
        "thickness": [thin, thin + rng.choice([0, 0, 2, 4, 8, 10])],
        "width": width,
        "load": round(thin * width * rng.uniform(0.03, 0.13) * rng.choice([1, 1, -1])),
        "arrangements": [rng.choice(shapes + ["butt-weld"] * (job["fastening"] == "welded"))],
    }
    if job["fastening"] != "welded":
        job["design"] = {"pattern": rng.choice(["chain", "staggered", "diamond"])}
    return job


def bracket(rng, index):
    job = common(rng, index, "bracket")
    if job["fastening"] == "welded":
        job["arrangements"] = [rng.choice(["weld-two-sides", "weld-three-sides", "weld-all-round"])]
    return job | {
        "plane": rng.choice(["in", "out"]),
        "load": rng.randrange(20, 200),
        "eccentricity": rng.randrange(130, 400, 10),
        "support": rng.choice([None, "ISHB 300", "ISSC 250", "ISMC 300", "ISHB 450"]),
    }


def splice(rng, index):
    upper, lower = rng.choice(
        [(name, name) for name in COLUMNS[1:6]]
        + [
            ("ISHB 250", "ISHB 300"),
            ("ISHB 250", "ISHB 350"),
            ("ISHB 300", "ISHB 400"),
            ("ISHB 300", "ISHB 350"),
            ("ISHB 250", "ISSC 250"),
        ]
        + [
            ("ISHB 300", "ISWB 300"),
            ("ISHB 225", "ISHB 250"),
            ("ISSC 220", "ISSC 250"),
            ("ISHB 300", "ISHB 300 @ 63"),
        ]
    )
    seated = {"machined": True, "arrangements": ["bearing-plate"]} if rng.random() < 0.7 else {}
    return (
        common(rng, index, "splice")
        | {
            "upper": upper,
            "lower": lower,
            "machined": rng.random() < 0.6,
            "load": rng.randrange(100, 600) * rng.choice([1, 1, 1, -0.5]),
            "mz": rng.choice([0, rng.randrange(5, 40)]),
            "shear": rng.choice([0, rng.randrange(10, 60), rng.randrange(60, 200)]),
        }
        | (seated if int(lower[5:8]) - int(upper[5:8]) >= 50 else {})
    )


def beam_connection(rng, index):
    arrangement = ("web-cleats", "fin-plate", "seat")[index // 2 % 3]
    to, depth = rng.choice(["beam", "column-flange", "column-web"]), rng.choice([250, 300, 350, 400, 450])
    beams = ["NPB 750x270x145.29"] if arrangement == "seat" else ["ISMB 600", f"ISLB {depth}"]
    drops = [130] if arrangement == "seat" else [0, 0, 25, 80]
    return common(rng, index, "beam-connection") | {
        "arrangements": [arrangement], "to": to, "beam": f"{rng.choice(['ISMB', 'ISLB'])} {depth}",
        "load": round(rng.uniform(10, depth / (3, 4.5)[index % 2])), "gap": rng.choice([10, 10, 15]),
        "support": rng.choice(beams if to == "beam" else ["ISHB 300", "ISHB 450"]),
        "drop": rng.choice(drops) if to == "beam" else 0,
    }  # fmt: skip

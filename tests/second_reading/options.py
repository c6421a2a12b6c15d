"""Options that any kind takes, each set in a few of the random jobs."""


def some(rng, share, options):
    return {key: value for key, value in options.items() if rng.random() < share}


def with_options(rng, job):
    rare = {
        "fy": rng.choice((230, 275, 320)), "fu": rng.choice((420, 500)),
        "load_factor": rng.choice((1.3, 1.7)), "max_utilisation": 0.85,
        "bolt_grade": rng.choice(("5.6", "8.8", "10.9")),
    }  # fmt: skip
    shop = {
        "holes": "punched", "edges": "sheared", "rivets": "hand", "min_thickness": 8, "nut_room": 60,
        "tube_grade": rng.choice(("YSt 210", "YSt 310")),
    }  # fmt: skip
    rules = {"stress_increase": rng.choice(("auto", "auto", "always", "never"))}
    job = job | some(rng, 0.12, rare)
    if "fu" in job:
        job["grade"] = "E250"
    return job | {
        "shop": job.get("shop", {}) | some(rng, 0.15, shop),
        "rules": job["rules"] | rules | some(rng, 0.15, {"thread_in_shear": False}),
    }


def storms(rng, actions):
    """Wind, earthquake, both or neither, each of `actions()` and perhaps acting both ways."""
    keys = rng.choice(((), ("wind",), ("wind",), ("seismic",), ("wind", "seismic")))
    return {key: actions() for key in keys} | {"reversible": [key for key in keys if rng.random() < 0.5]}


def in_full(rng, *cases):
    return {"cases": [case | {"name": str(i), "wind": rng.random() < 0.4} for i, case in enumerate(cases)]}

"""A second reading of a determinate `truss`, from docs/trusses.md.

The design is given with the result's setting-out: its nodes and bars, the band of its own mass and its
anchors' positions. Points and forces are complex numbers, in mm and N.
"""

from cmath import phase
from itertools import groupby
from math import ceil, copysign, degrees, hypot, pi, sqrt

from second_reading.axial_rules import E
from second_reading.base import BOND
from second_reading.bending_rules import weight
from second_reading.connection_rules import Fastener, Steel, over
from second_reading.load_cases import combinations
from second_reading.roof_loads import imposed, net_coefficients, pressure

from optisteel import section

STAND = 150


def cross(a, b):
    return (a.conjugate() * b).imag


def joints(nodes, bars, hinge, slide, loads):
    """Each bar's tension, and the two reactions, by the method of joints.

    Where no joint has two unknowns, as in a compound Fink truss, one bar's force is carried as a symbol:
    each force is a pair (a, b) that means a + b x, and a joint with an equation to spare then gives x.
    """
    left = {n: [loads.get(n, 0j), 0j] for n in range(len(nodes))}
    moment = sum(cross(nodes[n] - nodes[hinge], load) for n, load in loads.items())
    right = -1j * moment / (nodes[slide] - nodes[hinge]).real
    reactions = (-sum(loads.values()) - right, right)
    left[hinge][0] += reactions[0]
    left[slide][0] += reactions[1]
    toward = {n: {} for n in left}
    for bar, (a, b) in enumerate(bars):
        toward[a][bar] = (nodes[b] - nodes[a]) / abs(nodes[b] - nodes[a])
        toward[b][bar] = -toward[a][bar]
    forces = {}

    def settle(bar, force):
        forces[bar] = force
        for n in bars[bar]:
            way = toward[n].pop(bar)
            left[n] = [rest + part * way for rest, part in zip(left[n], force, strict=True)]

    def step():
        for n, ways in toward.items():
            for bar, way in ways.items():
                others = [each for other, each in ways.items() if other != bar] or [way * 1j]
                if abs(cross(way, others[0])) > 1e-3 and all(abs(cross(o, others[0])) < 1e-6 for o in others):
                    return bar, [-cross(rest, others[0]) / cross(way, others[0]) for rest in left[n]]
        assert not any(b for _, b in forces.values()), "more than one symbol is needed"
        return next(iter(min(filter(None, toward.values()), key=len))), [0, 1]

    while len(forces) < len(bars):
        settle(*step())
    rest, slope = max(left.values(), key=lambda each: abs(each[1]))
    x = -(rest / slope).real if slope else 0
    assert all(abs(a + b * x) < 1e-6 * (1 + sum(map(abs, loads.values()))) for a, b in left.values())
    return [forces[bar][0] + forces[bar][1] * x for bar in range(len(bars))], reactions


class Truss:
    """`ratios` are the truss's own. `components` has the job keys and design of each member and purlin."""

    def __init__(self, job, design):
        self.job, self.design, self.ratios, self.components = job, design, {}, {}
        self.nodes = [complex(*point) for point in design["nodes_mm"]]
        self.bars = [tuple(n - 1 for n in bar["nodes"]) for bar in design["bars"]]
        self.names = [bar["member"] for bar in design["bars"]]
        self.lengths = [abs(self.nodes[b] - self.nodes[a]) for a, b in self.bars]
        self.bottom = [n - 1 for n in design["bottom_chord"]]
        self.span = (self.nodes[self.bottom[-1]] - self.nodes[self.bottom[0]]).real
        self.new = job["code"] == "IS800:2007"
        self.rafters = [bar for bar, name in enumerate(self.names) if name.startswith("rafter")]
        self.spaces = {
            bar: ceil(self.lengths[bar] / 1e3 / job["purlin_spacing"] - 1e-4) for bar in self.rafters
        }
        for chord in ("rafter", "tie"):
            made = [each for name, each in design["members"].items() if name.startswith(chord)]
            if len(made) > 1:
                self.put(f"{chord}-one-section", len({(m["section"], m["connected_leg"]) for m in made}))
        self.roof()
        self.members()
        self.deflection()
        for index, name in enumerate(("hinge", "slide")):
            for wind, _, _, reactions in self.cases:
                self.shoe(name, design[name], reactions[index], wind)
        self.put(
            "sections", len({each["section"] for each in design["members"].values()}), job["max_sections"]
        )

    def put(self, name, demand, capacity=1):
        self.ratios[name] = max(over(demand, capacity), self.ratios.get(name, 0))

    def run(self, bar):
        a, b = sorted(self.bars[bar], key=lambda n: self.nodes[n].real)
        return self.nodes[b] - self.nodes[a]

    def slope(self, bar):
        return degrees(phase(self.run(bar)))

    def pitch(self, bar):
        """One figure for all the rafters whose slopes differ only by the rounding of their nodes."""
        pitches = (abs(self.slope(each)) for each in self.rafters)
        return next(each for each in pitches if abs(each - abs(self.slope(bar))) < 0.1)

    def roof(self):
        """Gives each different slope its purlin, and finds the ten load patterns for each own mass."""
        job, bay = self.job, self.job["spacing"]
        ridge = job["eaves_height"] + max(node.imag for node in self.nodes) / 1e3
        wind = pressure(job, ridge, max(ridge, self.span / 1e3), bay * self.span / 1e3)
        slopes = [
            list(bars)
            for _, bars in groupby(self.rafters, lambda bar: (self.pitch(bar), self.slope(bar) > 0))
        ]
        pitches = list(dict.fromkeys(self.pitch(bars[0]) for bars in slopes))
        # A pattern is the loads at the joints, and one purlin's load along and square to each rafter.
        patterns = [({}, {}) for _ in range(10)]
        self.purlin_kg = 0
        for bars in slopes:
            slope = self.slope(bars[0])
            index, net = pitches.index(self.pitch(bars[0])), net_coefficients(job, self.span / 1e3, slope)
            chosen, apart = self.design["purlins"][index], max(self.lengths[b] / self.spaces[b] for b in bars)
            local = pressure(job, ridge, bay, bay * apart / 1e3)
            own = {
                "kind": "purlin",
                "dead": job["dead"],
                "span": bay,
                "spacing": apart / 1e3,
                "slope": abs(slope),
                "supports": "simple",
                "restraint": "full",
                "slope_length": sum(self.lengths[b] for b in bars) / 1e3,
                "live": {"plan_load": imposed(job, slope)},
                "wind": {"normal_load": [local * min(net), local * max(net)]},
            }
            self.components[f"purlin{f'-{index + 1}' * (index > 0)}"] = own, chosen
            each = weight(section(chosen["section"], job["catalogue"]).area_mm2) * bay * 1e3
            each += chosen.get("sag_rods", 0) * weight(pi * chosen.get("rod_diameter", 0) ** 2 / 4) * apart
            self.purlin_kg += each / 9.81 * (1 + sum(self.spaces[b] for b in bars))
            for bar in bars:
                run, spaces = self.run(bar), self.spaces[bar]
                dead = (job["dead"]["area_load"] * abs(run) + 0.015 * run.real) * bay + each * spaces
                totals = [-1j * dead, -1j * imposed(job, slope) * run.real * bay]
                totals += [-1j * run * wind * coefficient * bay for coefficient in net]
                for (loads, square), total in zip(patterns, totals, strict=True):
                    square[bar] = total * abs(run) / run / spaces
                    for n in self.bars[bar]:
                        loads[n] = loads.get(n, 0) + total / 2
            # Each end of a slope has a whole purlin, where its panel gave it half.
            for n in set(self.bars[bars[0]]) | set(self.bars[bars[-1]]):
                patterns[0][0][n] -= 0.5j * each * (sum(n in self.bars[b] for b in bars) == 1)
        self.cases, self.service = [], []
        for mass in self.design["own_mass_kg"]:
            dead = dict(patterns[0][0])
            for bar, length in zip(self.bars, self.lengths, strict=True):
                for n in bar:
                    dead[n] = dead.get(n, 0) - 0.5j * 9.81 * mass * length / sum(self.lengths)
            solved = [self.solve(loads) for loads in (dead, *(loads for loads, _ in patterns[1:]))]
            solved = [
                (f, [p[1].get(b, 0) for b in range(len(f))], r)
                for (f, r), p in zip(solved, patterns, strict=True)
            ]
            self.cases += self.combined(solved, service=False)
            self.service += self.combined(solved, service=True)

    def solve(self, loads):
        return joints(self.nodes, self.bars, self.bottom[0], self.bottom[-1], loads)

    def combined(self, solved, service):
        """Each (whether wind acts, bar forces, purlins' loads on the bars, reactions)."""
        return [
            (
                c > 0,
                *(
                    [a * x + b * y + c * z for x, y, z in zip(*part, strict=True)]
                    for part in zip(*solved[:2], wind, strict=True)
                ),
            )
            for a, b, c in combinations(self.job | {"live": True, "wind": True}, service)
            for wind in solved[2 : 10 if c else 3]
        ]

    def unheld(self, bar):
        """The length over which a bar buckles sideways."""
        if bar in self.spaces:
            return self.lengths[bar] / self.spaces[bar]
        if self.names[bar].startswith("tie"):
            return max(self.lengths[bar], 1e3 * self.job.get("runner_spacing", 0))
        held = {*self.bottom, *(n for each in self.rafters for n in self.bars[each])}
        return self.lengths[bar] + sum(
            self.lengths[other]
            for other, ends in enumerate(self.bars)
            if other != bar
            and set(ends) & set(self.bars[bar]) - held
            and abs(cross(self.run(bar), self.run(other))) < 1e-3 * self.lengths[bar] * self.lengths[other]
        )

    def members(self):
        for name, chosen in self.design["members"].items():
            bars = [bar for bar, each in enumerate(self.names) if each == name]
            cases = set()
            for bar in bars:
                # Equal loads at equal spaces on a simple span.
                n = self.spaces.get(bar, 1)
                arm = self.lengths[bar] * (n * n - n % 2) / (8 * n)
                for wind, forces, square, _ in self.cases:
                    # The analysis gives the mean force. Each purlin between the joints steps it.
                    force = forces[bar] + copysign(square[bar].real * (n - 1) / 2, forces[bar])
                    cases.add((round(-force / 1e3, 6), round(abs(square[bar].imag) * arm / 1e6, 6), wind))
            if all(abs(load) < 0.01 for load, _, _ in cases):
                cases = {(0.01, 0, False)}
            cases = {(load * (abs(load) >= 0.01), mz, wind) for load, mz, wind in cases}
            # Of the cases with one moment, only the extreme forces of each sense can govern.
            alike = {}
            for case in sorted(cases):
                alike.setdefault((case[0] > 0, *case[1:]), []).append(case)
            cases = {each[end] for each in alike.values() for end in (0, -1)}
            own = {
                "kind": "strut",
                "length": max(self.lengths[b] for b in bars) / 1e3,
                "length_y": max(map(self.unheld, bars)) / 1e3,
                "concentric": False,
                "continuous": not name.startswith("web"),
                "cases": [
                    {"load": load, "mz": mz, "wind": wind} for load, mz, wind in sorted(cases) if load or mz
                ],
            }
            self.components[name] = own, chosen

    def deflection(self):
        flexibility = []
        for name, length in zip(self.names, self.lengths, strict=True):
            chosen = self.design["members"][name]
            area = section(chosen["section"], self.job["catalogue"]).area_mm2
            flexibility.append(length / (E * area * (1 if chosen["arrangement"] == "angle" else 2)))
        limit = self.span / (self.job.get("deflection_limit") or (240 if self.new else 325))
        for n in range(len(self.nodes)):
            unit = [u * f for u, f in zip(self.solve({n: -1j})[0], flexibility, strict=True)]
            for _, forces, _, _ in self.service:
                self.put("deflection", abs(sum(u * f for u, f in zip(unit, forces, strict=True))), limit)

    def shoe(self, name, shoe, reaction, wind):
        job, steel = self.job, Steel(self.job)
        anchor, gusset = Fastener(steel, shoe["anchor_diameter"], anchor=True), job["gusset"]
        length, width, t, pitch, gauge = (
            shoe[key] for key in ("length", "width", "thickness", "anchor_pitch_mm", "anchor_gauge_mm")
        )
        down, shear = reaction.imag, abs(reaction.real)
        moment, fck, grout = shear * STAND, int(job["concrete"][1:]), job["shop"]["grout"]
        # The moment is a couple, and a downward reaction does not relieve it.
        pull = moment / pitch / 2 + max(0, -down) / 4
        peak = (max(0, down) / length + moment / pitch / (length - pitch)) / width
        travel = (shoe["slot_mm"] - shoe["hole_mm"]) / 2
        strip = steel.strip(t) if self.new else 185 * t * t / 6
        lever, end = (gauge - gusset) / 2, (length - pitch) / 2 - travel
        line = length - 2 * shoe["weld"]
        normal = abs(down) / line + 6 * moment / line**2
        value = min(anchor.shear(1, 0, t + grout, grout), anchor.bearing(t, end, pitch))
        ratios = {
            "anchor-tension": pull / anchor.tension(),
            "anchor-shear": shear / 4 / value,
            "anchor-bond": pull / (pi * anchor.d * BOND[fck][not self.new]) / shoe["embedment"],
            "embedment": 12 * anchor.d / shoe["embedment"],
            "bearing": peak / (fck * (0.45 if self.new else 0.25)),
            "plate": peak * (width - gusset) ** 2 / 8 / strip,
            "plate-uplift": pull * lever / (min(lever, end) + min(lever, pitch / 2 - travel)) / strip,
            "gusset-least-weld": steel.least_weld(t, gusset) / shoe["weld"],
            "gusset-greatest-weld": shoe["weld"] / min(t, gusset),
            "weld": steel.combine(normal, shear / line) / 2 / steel.fillet(shoe["weld"]),
            "gusset": hypot(normal, sqrt(3) * shear / line) / gusset / steel.direct(gusset),
            "stand-buckling": (max(0, down) / length + 6 * moment / length**2)
            / gusset
            / steel.strut(1.2 * STAND, gusset),
            "weld-room": shoe["weld"] / 10,
            "length": (4 * anchor.d + 4 * travel + 2 * end) / length,
            "width": (gauge + 2 * anchor.edge()) / width,
        }
        if wind and not self.new and job["rules"]["stress_increase"] == "always":
            for check in ("anchor-tension", "anchor-shear", "anchor-bond", "weld"):
                ratios[check] /= 1.25
            for check in ("bearing", "plate", "plate-uplift", "gusset", "stand-buckling"):
                ratios[check] /= 4 / 3
        if name == "hinge":
            ratios["anchor-combined"] = anchor.together(ratios["anchor-shear"], ratios["anchor-tension"])
        for check, ratio in ratios.items():
            self.put(f"{name}-{check}", ratio)

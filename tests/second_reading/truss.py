"""A second reading of `truss`, from docs/trusses.md. Its members and purlins go to their own checkers.

The design is given with the result's setting-out: its bars' names, the band of its own mass and its anchors'
positions. Points and forces are complex numbers, in mm and N.
"""

from cmath import phase
from collections import defaultdict
from itertools import pairwise
from math import ceil, degrees, pi, sin
from typing import NamedTuple

from second_reading import purlin, truss_member
from second_reading.axial_rules import E
from second_reading.bending_rules import section, weight
from second_reading.load_cases import combinations
from second_reading.roof_loads import imposed, net_coefficients, pressure
from second_reading.truss_frame import Frame
from second_reading.truss_shoe import NO_FORCE, counted, shoe_ratios

KG = 9.80665
# The greatest kink, in radians, in a line that counts as straight.
STRAIGHT = 0.01
OF_THE_TRUSS = ("dead", "live", "span", "deflection_limit", "max_depth", "max_width")


class Panel(NamedTuple):
    bar: int
    run: complex
    spaces: int


class Case(NamedTuple):
    wind: bool
    forces: list[float]
    # One purlin's load on each bar: along it, and square to it as the imaginary part.
    purlins: list[complex]
    reactions: list[complex]


class Truss:
    def __init__(self, job, design):
        self.job, self.design, self.ratios, self.frame = job, design, {}, Frame(job, design)
        frame, members = self.frame, design["members"]
        self.names = [bar["member"] for bar in design["bars"]]
        self.panels = {}
        for a, b in pairwise(frame.top):
            bar, run = frame.between(a, b), frame.nodes[b] - frame.nodes[a]
            self.panels[bar] = Panel(bar, run, ceil(abs(run) / 1e3 / job["purlin_spacing"] - 1e-9))
        self.ties = [frame.between(a, b) for a, b in pairwise(frame.bottom)]
        self.flexibility = [
            length / E / section(job, members[name]["section"]).area_mm2 / self.count(name)
            for name, length in zip(self.names, frame.lengths, strict=True)
        ]
        self.strength, self.service = self.load_cases(self.roof())
        for name in members:
            self.member(name)
        self.same_sections()
        self.deflection()
        for index, name in enumerate(("hinge", "slide")):
            travel = index * ceil(frame.span / 1e3 - 1e-9)
            pushed = any(abs(case.reactions[index].real) > 0.05 for case in self.strength)
            for case in self.strength:
                self.gather(
                    name, shoe_ratios(job, design[name], case.reactions[index], case.wind, travel, pushed)
                )

    def count(self, name):
        return 1 if self.design["members"][name]["arrangement"] == "angle" else 2

    def put(self, name, ratio):
        self.ratios[name] = max(ratio, self.ratios.get(name, 0))

    def gather(self, place, ratios):
        for name, ratio in ratios.items():
            self.put(f"{place}-{name}", ratio)

    def slopes(self):
        slopes = []
        for panel in self.panels.values():
            if not slopes or abs(phase(panel.run / slopes[-1][-1].run)) > STRAIGHT:
                slopes.append([])
            slopes[-1].append(panel)
        return slopes

    def roof(self):
        """Reads the purlins. Gives the dead, the imposed and eight wind loads on each panel."""
        job, frame, bay = self.job, self.frame, self.job["spacing"]
        span, roof = frame.span / 1e3, [frame.nodes[n] / 1e3 for n in frame.top]
        ridge = job["eaves_height"] + max(at.imag for at in roof) - min(at.imag for at in roof)
        wind = pressure(job, ridge, max(ridge, span), bay * (roof[-1] - roof[0]).real)
        patterns, self.end_purlins, self.purlin_kg = [{} for _ in range(10)], defaultdict(complex), 0
        kinds = {}
        for panels in self.slopes():
            whole = sum(each.run for each in panels)
            slope, length = degrees(phase(whole)), abs(whole)
            apart = max(abs(each.run) / each.spaces for each in panels)
            net, local = net_coefficients(job, span, slope), pressure(job, ridge, bay, bay * apart / 1e3)
            index = kinds.setdefault((round(abs(slope), 4), round(length), round(apart)), len(kinds))
            each = self.purlin(index, abs(slope), length, apart, [local * min(net), local * max(net)])
            self.purlin_kg += each / KG * (1 + sum(panel.spaces for panel in panels))
            for bar, run, spaces in panels:
                dead = (job["dead"]["area_load"] * abs(run) + 0.015 * run.real) * bay + each * spaces
                totals = [-1j * dead, -1j * imposed(job, slope) * run.real * bay]
                totals += [-1j * run * wind * coefficient * bay for coefficient in net]
                for pattern, total in zip(patterns, totals, strict=True):
                    pattern[bar] = total
            # Each end of a slope has a whole purlin, where its panel gives it half.
            first = list(self.panels).index(panels[0].bar)
            for n in (frame.top[first], frame.top[first + len(panels)]):
                self.end_purlins[n] -= 0.5j * each
        return patterns

    def purlin(self, index, slope, length, apart, winds):
        """Gives its weight, with its sag rods."""
        job, chosen = self.job, self.design["purlins"][index]
        given = job["design"].get("purlins")
        own = {key: value for key, value in job.items() if key not in OF_THE_TRUSS} | {
            "kind": "purlin",
            "dead": job["dead"],
            "live": {"plan_load": imposed(job, slope)},
            "wind": {"normal_load": winds},
            "span": job["spacing"],
            "spacing": apart / 1e3,
            "slope": slope,
            "slope_length": length / 1e3,
            "supports": "simple",
            "restraint": "full",
            "self_weight": True,
            "design": given[index] if given else {},
        }
        self.gather(f"purlin-{index + 1}" if index else "purlin", purlin.checker(own, chosen))
        s = section(job, chosen["section"])
        rods = chosen.get("sag_rods", 0) * pi * chosen.get("rod_diameter", 0) ** 2 / 4
        return weight(s.area_mm2) * job["spacing"] * 1e3 + weight(rods) * (apart + s.width_mm + 60)

    def at_joints(self, on_bars):
        loads = defaultdict(complex)
        for bar, total in on_bars.items():
            for n in self.frame.bars[bar]:
                loads[n] += total / 2
        return loads

    def load_cases(self, patterns):
        """For strength and for service, at both ends of the band of its own mass."""
        frame, strength, service = self.frame, [], []
        purlins = [[0j] * len(frame.bars) for _ in patterns]
        for row, pattern in zip(purlins, patterns, strict=True):
            for bar, run, spaces in self.panels.values():
                row[bar] = pattern[bar] * abs(run) / run / spaces
        for mass in self.design["own_mass_kg"]:
            dead = {
                bar: patterns[0].get(bar, 0) - 1j * KG * mass * length / sum(frame.lengths)
                for bar, length in enumerate(frame.lengths)
            }
            loads = [self.at_joints(each) for each in (dead, *patterns[1:])]
            for n, load in self.end_purlins.items():
                loads[0][n] += load
            solved = frame.solve(loads, self.flexibility)
            effects = [(forces, row, shoes) for (forces, shoes), row in zip(solved, purlins, strict=True)]
            strength += self.combined(effects, service=False)
            service += self.combined(effects, service=True)
        return strength, service

    def combined(self, effects, service):
        return [
            Case(
                c > 0,
                *(
                    [a * x + b * y + c * z for x, y, z in zip(*part, strict=True)]
                    for part in zip(*effects[:2], wind, strict=True)
                ),
            )
            for a, b, c in combinations(self.job | {"live": True, "wind": True}, service)
            for wind in effects[2 : 10 if c else 3]
        ]

    def straight_web(self, bar):
        """The bars in line with this one, through joints on neither chord."""
        frame, line = self.frame, [bar]
        for each in line:
            free = {*frame.bars[each]} - {*frame.top, *frame.bottom}
            line += [
                other
                for other, ends in enumerate(frame.bars)
                if other not in line
                and free & {*ends}
                and abs(sin(phase(frame.runs[each] / frame.runs[other]))) < STRAIGHT
            ]
        return line

    def unheld(self, bar):
        """The length over which a bar buckles sideways."""
        lengths = self.frame.lengths
        if bar in self.panels:
            return lengths[bar] / self.panels[bar].spaces
        if bar in self.ties:
            return max(lengths[bar], min(1e3 * self.job.get("runner_spacing", 0), self.frame.span))
        return sum(lengths[each] for each in self.straight_web(bar))

    def actions(self, bar):
        """Each (compression, moment, whether wind acts), at both ends of the bar."""
        n = self.panels[bar].spaces if bar in self.panels else 1
        # Equal loads at equal spaces on a simple span.
        arm = self.frame.lengths[bar] * (n * n - n % 2) / (8 * n)
        for wind, forces, purlins, _ in self.strength:
            # The analysis gives the mean force. Each purlin between the joints steps it.
            step = purlins[bar].real * (n - 1) / 2
            for force in (forces[bar] + step, forces[bar] - step):
                yield -counted(force), round(abs(purlins[bar].imag) * arm), wind

    def member(self, name):
        job, bars = self.job, [bar for bar, each in enumerate(self.names) if each == name]
        actions = {each for bar in bars for each in self.actions(bar)}
        if not any(force for force, _, _ in actions):
            actions.add((NO_FORCE, 0, False))
        # Of the cases with one moment, only the extreme forces of each sense can govern.
        alike = defaultdict(list)
        for force, moment, wind in sorted(actions):
            alike[force > 0, force < 0, moment, wind].append((force, moment, wind))
        kept = sorted({each[end] for each in alike.values() for end in (0, -1)})
        own = {key: value for key, value in job.items() if key not in ("dead", "live")} | {
            "kind": "strut",
            "length": max(self.frame.lengths[bar] for bar in bars) / 1e3,
            "length_y": max(map(self.unheld, bars)) / 1e3,
            "concentric": False,
            "continuous": all(bar in self.panels or bar in self.ties for bar in bars),
            "self_weight": False,
            "cases": [
                {"load": force / 1e3, "mz": moment / 1e6, "wind": wind} for force, moment, wind in kept
            ],
            "design": job["design"].get("members", {}).get(name, {}),
        }
        self.gather(name, truss_member.checker(own, self.design["members"][name]))

    def same_sections(self):
        members = self.design["members"]
        webs = [bar for bar in range(len(self.names)) if bar not in self.panels and bar not in self.ties]
        for bars in (self.panels, self.ties, *map(self.straight_web, webs)):
            names = [name for name in members if name in {self.names[bar] for bar in bars}]
            if len(names) > 1:
                builds = {
                    (members[name]["section"], members[name]["connected_leg"], self.count(name))
                    for name in names
                }
                self.put(f"{names[0]}-one-section", len(builds))
        self.put("sections", len({each["section"] for each in members.values()}) / self.job["max_sections"])

    def deflection(self):
        job, frame = self.job, self.frame
        limit = frame.span / (job.get("deflection_limit") or (240 if job["code"] == "IS800:2007" else 325))
        for unit, _ in frame.solve([{n: -1j} for n in range(len(frame.nodes))], self.flexibility):
            for case in self.service:
                work = sum(
                    u * f * force for u, f, force in zip(unit, self.flexibility, case.forces, strict=True)
                )
                self.put("deflection", abs(work) / limit)
